/**
 * Rewrites the two tags that make the compiler parse a doc comment, which it skips otherwise. With them, every build that
 * imports the package would parse its whole reference, and an editor shows the same words either way.
 * @param {string} declarations
 * @returns {string}
 */
export const withoutLinks = (declarations) =>
  declarations.replace(/\{@link ([\w.]+)\}/g, '`$1`').replace(/^( *\* )@see\b/gm, '$1@related');

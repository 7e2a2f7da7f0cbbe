import { printDiagnostics } from '../../scripts/support/compilers.js';
import { compile } from '../../scripts/support/project.js';
import { identical } from '../support/assertions.js';

/**
 * A use is a type expression, such as `Trim<' a '>`. It is evaluated once with our types and once with type-fest's, and
 * the results must be identical. To compare less strictly, wrap the use in a helper from `declarations`.
 *
 * @typedef {object} Family The default export of a file in families/.
 * @property {string[]} types The names that both libraries export. A use is about the first of them that it mentions.
 * @property {string} page The docs page that names each type with a difference, in a heading or a row's first cell.
 * @property {string[]} pool The uses. Those that `differences` lists are added to it.
 * @property {Difference[]} differences
 * @property {string} [declarations] Global declarations that both sides share, with no import.
 * @property {Record<string, unknown>} [options] Compiler options.
 * @property {string} [peer] The library to compare with, if it is not type-fest.
 * @property {string} [replacements] One line that declares `types` on our side, if we do not export them by those names.
 *
 * @typedef {object} Difference
 * @property {string} reason
 * @property {[use: string, ours: string, theirs: string][]} cases A result is a type expression, or {@link refused}.
 */

/** The result of a use that does not compile. */
export const refused = 'a compile error';

/** Every use of a generic type with one argument from each list. */
export function uses(type, ...argumentLists) {
  const rows = argumentLists.reduce(
    (heads, list) => heads.flatMap((head) => list.map((last) => [...head, last])),
    [[]],
  );
  return rows.map((row) => `${type}<${row.join(', ')}>`);
}

/**
 * Compiles a family against both libraries.
 * @param {Family} family
 * @returns {Promise<{ unlisted: string[], stale: string[], refusedByBoth: string[] }>} The differences that the family
 *   does not list, the listed ones that do not hold, and the uses that compile with neither library.
 */
export async function compare({
  types,
  pool,
  differences,
  declarations = '',
  options,
  peer = 'type-fest',
  replacements,
}) {
  const listed = new Map(differences.flatMap(({ cases }) => cases.map(([use, ...results]) => [use, results])));
  const all = [...new Set([...pool, ...listed.keys()])];
  const claims = (side) => all.map((use) => listed.get(use)?.[side] ?? refused);
  const same = all.map((_, row) => `true satisfies Same<Left.Row${row}[0], Right.Row${row}[0]>;`);
  const importTypes = (from) => `import type { ${types.join(', ')} } from '${from}';`;
  const ourImport = `import type { Violation } from 'type-lattice'; ${replacements ?? importTypes('type-lattice')}`;
  const theirImport = importTypes(peer);

  // Line 1 of each table is its imports, and each further line belongs to one use.
  const tables = {
    'ours.ts': [ourImport, ...aliases(all)],
    'theirs.ts': [theirImport, ...aliases(all)],
    'our-claims.ts': [ourImport, ...aliases(claims(0))],
    'their-claims.ts': [theirImport, ...aliases(claims(1))],
    'same.ts': [importBoth('ours', 'theirs'), ...same],
    'same-as-our-claims.ts': [importBoth('ours', 'our-claims'), ...same],
    'same-as-their-claims.ts': [importBoth('theirs', 'their-claims'), ...same],
  };
  const errorsAt = await compileTables(tables, declarations, options, peer);

  const unlisted = [];
  const stale = [];
  all.forEach((use, row) => {
    const refusals = [errorsAt('ours.ts', row), errorsAt('theirs.ts', row)];
    const difference = refusals.every(Boolean) ? '' : refusals.join('') || errorsAt('same.ts', row);
    if (!listed.has(use)) {
      if (difference) unlisted.push(`${use}\n  ${difference}`);
      return;
    }
    if (!difference) stale.push(`${use}\n  is no longer a difference`);
    ['our', 'their'].forEach((whose, side) => {
      const claim = listed.get(use)[side];
      const wrong =
        claim === refused
          ? !refusals[side] && 'it compiles'
          : refusals[side] || errorsAt(`${whose}-claims.ts`, row) || errorsAt(`same-as-${whose}-claims.ts`, row);
      if (wrong) stale.push(`${use}\n  ${whose} result is not ${claim}: ${wrong}`);
    });
  });
  const refusedByBoth = all.filter((_, row) => errorsAt('ours.ts', row) && errorsAt('theirs.ts', row));
  return { unlisted, stale, refusedByBoth };
}

/** The tuple keeps the alias's name off the result, so that a message prints the result itself. */
function aliases(expressions) {
  return expressions.map((text, row) => `export type Row${row} = [${text === refused ? 'never' : text}];`);
}

function importBoth(left, right) {
  return `import type * as Left from './${left}.js'; import type * as Right from './${right}.js';`;
}

/** Returns a look-up of the errors in one row of one table. Throws if there is an error anywhere else. */
async function compileTables(tables, declarations, options, peer) {
  const { diagnostics } = await compile({
    compiler: '7.1',
    packages: [peer],
    options: { noErrorTruncation: true, ...options },
    files: {
      'declarations.ts': declarations,
      'identical.ts': `${identical}\ntype Same<A, B> = Identical<A, B> extends true ? true : [A, 'against', B];`,
      ...Object.fromEntries(Object.entries(tables).map(([file, lines]) => [file, lines.join('\n')])),
    },
  });
  // A syntax error (TS1xxx, but for a failed `satisfies`) stops the compiler before it checks any type.
  const fatal = diagnostics.filter(
    ({ file, line, code }) => !(file in tables) || line === 1 || (code < 2000 && code !== 1360),
  );
  if (fatal.length > 0) throw new Error(printDiagnostics(fatal));
  return (file, row) => printDiagnostics(diagnostics.filter((error) => error.file === file && error.line === row + 2));
}

/**
 * The types that have a listed difference, and that the text of the family's page does not cover.
 * @param {Family} family
 * @param {string} text
 */
export function undocumented({ types, differences }, text) {
  const subjects = differences.flatMap(({ cases }) =>
    cases.map(([use]) => use.match(/\w+/g).find((word) => types.includes(word)) ?? use),
  );
  const titles = (text.match(/^(#.*|\|[^|]*)/gm) ?? []).join('\n');
  const covered = Array.from(titles.matchAll(/`(\w+)/g), ([, name]) => name);
  return [...new Set(subjects)].filter((type) => !covered.includes(type));
}

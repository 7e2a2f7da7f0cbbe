// Every `ts` and `js` block is compiled against the built package, for its hovers and its errors.
import { rendererRich, transformerTwoslash } from '@shikijs/twoslash';
import { createTwoslasher } from 'twoslash';
import ts from 'typescript';
import { root } from '../../scripts/support/paths.js';

// A file at the top of the checkout finds 'type-lattice' through the package's own `exports`.
const twoslasher = createTwoslasher({
  vfsRoot: root,
  handbookOptions: { noErrorValidation: true },
  compilerOptions: {
    strict: true,
    checkJs: true,
    noErrorTruncation: true,
    // A union then prints in order, as in TypeScript 7.
    stableTypeOrdering: true,
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
    types: [],
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
  },
});

const claim = /^ *\/\/ ?@ts-expect-error(.*)\n/gm;

/** Takes out each `@ts-expect-error`, so that the error itself shows. Throws if the errors are not those claimed. */
function compile(code, language) {
  const claims = Array.from(code.matchAll(claim), ([, fragment]) => fragment.trim());
  const result = twoslasher(code.replace(claim, ''), language);
  const messages = result.errors.map(({ text }) => text).join('\n');
  const lines = new Set(result.errors.map(({ line }) => line));
  if (lines.size !== claims.length || !claims.every((fragment) => messages.includes(fragment))) {
    throw new Error(`An example claims the errors ${JSON.stringify(claims)}, and gets:\n${messages}`);
  }
  // A hover keeps the summary. The rest of a comment would be repeated in the page at every use of its type.
  for (const hover of result.hovers) delete hover.tags;
  return result;
}

/** A comment's first paragraph, with its inline code. */
function renderMarkdown(comment) {
  const text = (value) => ({ type: 'text', value });
  const code = (value) => ({ type: 'element', tagName: 'code', properties: {}, children: [text(value)] });
  const summary = comment.replace(/\s*\{@link\s+(\w+)[^}]*\}\s?/g, ' `$1`').split('\n\n')[0];
  return summary.split('`').map((part, index) => (index % 2 ? code(part) : text(part)));
}

// The hovers are plain HTML. With a Vue component for each, as in @shikijs/vitepress-twoslash, the build is far slower.
export const twoslash = transformerTwoslash({
  twoslasher: compile,
  langs: ['ts', 'js'],
  explicitTrigger: true,
  renderer: rendererRich({ renderMarkdown, classExtra: 'vp-copy-ignore' }),
});

/** Marks the blocks to compile, unless the page is rendered only for its words. */
export function compiledBlocks(md) {
  md.core.ruler.push('compiled-blocks', ({ tokens, env }) => {
    for (const token of env.wordsOnly ? [] : tokens) {
      if (token.type === 'fence' && /^(ts|js)$/.test(token.info)) token.info += ' twoslash';
    }
  });
}

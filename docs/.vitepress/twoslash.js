// Every `ts` and `js` block is shown with its hovers and its errors.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rendererRich, transformerTwoslash } from '@shikijs/twoslash';
import { root } from '../../scripts/support/paths.js';
import { annotator } from './examples.js';

const claim = /^ *\/\/ ?@ts-expect-error(.*)\n/gm;

/** Takes out each `@ts-expect-error`, so that the error itself shows. */
const unclaimed = (code, language) => ({ code: code.replace(claim, ''), language });

/** Throws if the errors are not those that the code claims. */
function checkClaims(code, errors) {
  const claims = Array.from(code.matchAll(claim), ([, fragment]) => fragment.trim());
  const messages = errors.map(({ text }) => text).join('\n');
  const lines = new Set(errors.map(({ line }) => line));
  if (lines.size !== claims.length || !claims.every((fragment) => messages.includes(fragment))) {
    throw new Error(`An example claims the errors ${JSON.stringify(claims)}, and gets:\n${messages}`);
  }
}

/** A comment's first paragraph, with its inline code. */
function renderMarkdown(comment) {
  const text = (value) => ({ type: 'text', value });
  const code = (value) => ({ type: 'element', tagName: 'code', properties: {}, children: [text(value)] });
  const [summary] = comment.split('\n\n');
  return summary.split('`').map((part, index) => (index % 2 ? code(part) : text(part)));
}

/** The hovers are plain HTML. With a Vue component for each, as in @shikijs/vitepress-twoslash, the build is far slower. */
function renderer() {
  const rich = rendererRich({ renderMarkdown, classExtra: 'vp-copy-ignore' });
  // Most hovers come many times, and each is highlighted once.
  const highlighted = new Map();
  return {
    ...rich,
    nodeStaticInfo(...hover) {
      const codeToHast = (code, options) =>
        highlighted.get(code) ?? highlighted.set(code, this.codeToHast(code, options)).get(code);
      return rich.nodeStaticInfo.call({ options: this.options, codeToHast }, ...hover);
    },
  };
}

/**
 * The transformer for the code blocks of these pages.
 * @param {string[]} pages Paths from the top of the checkout.
 */
export function twoslash(pages) {
  const blocks = pages.flatMap((page) => [
    ...readFileSync(join(root, page), 'utf8').matchAll(/^```(ts|js)\n([^]*?)\n```$/gm),
  ]);
  const annotate = annotator(blocks.map(([, language, code]) => unclaimed(code, language)));
  const twoslasher = (code, language) => {
    const example = unclaimed(code, language);
    const nodes = annotate(example);
    checkClaims(
      code,
      nodes.filter(({ type }) => type === 'error'),
    );
    return { code: example.code, nodes };
  };
  return transformerTwoslash({ twoslasher, langs: ['ts', 'js'], explicitTrigger: true, renderer: renderer() });
}

/** Marks the blocks to compile. Where a page is rendered only for its words, none is even highlighted. */
export function compiledBlocks(md) {
  md.core.ruler.push('compiled-blocks', ({ tokens, env }) => {
    for (const token of tokens.filter(({ type }) => type === 'fence')) {
      if (env.wordsOnly) token.info = 'txt';
      else if (/^(ts|js)$/.test(token.info)) token.info += ' twoslash';
    }
  });
}

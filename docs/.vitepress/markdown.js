// The Markdown is written to be read in the repository. These rules make it mean the same on the site.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { routeOf } from './sidebar.js';

/**
 * Leads a link to a folder or to a README to its page, and a link from a type's name to its source to its page of the
 * reference. A link to another file of the checkout becomes its text.
 * @param {{ name: string, path: string }[]} reference
 */
export function repositoryLinks(md, reference) {
  md.core.ruler.push('repository-links', ({ tokens, env }) => {
    const inlines = tokens.flatMap(({ children }) => children ?? []);
    for (const [index, token] of inlines.entries()) {
      if (token.type !== 'link_open' || /^(#|\w+:)/.test(token.attrGet('href'))) continue;
      const [, target, anchor] = /^([^#]*)(.*)/.exec(token.attrGet('href'));
      const exists = (path) => existsSync(join(dirname(env.realPath ?? env.path), path));
      const page = target.endsWith('.md') ? target : join(target, 'README.md');
      const type = target.includes('/src/') && reference.find(({ name }) => name === nameIn(inlines[index + 1]));
      if (exists(page)) token.attrSet('href', routeOf(page) + anchor);
      else if (exists(target) && type) token.attrSet('href', `/${type.path}`);
      else if (exists(target)) unlink(token, inlines.slice(index));
    }
  });
}

const nameIn = ({ content }) => content.split('<')[0];

function unlink(opening, following) {
  for (const token of [opening, following.find(({ type }) => type === 'link_close')]) token.type = 'text';
}

/** Keeps Vue from reading `{{` in inline code. */
export function literalCode(md) {
  md.core.ruler.push('literal-code', ({ tokens }) => {
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      if (token.type === 'code_inline') token.attrSet('v-pre', '');
    }
  });
}

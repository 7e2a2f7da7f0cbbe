import fs from 'node:fs';
import module from 'node:module';
import path from 'node:path';
import url from 'node:url';
import findNativeCompiler from '../../node_modules/typescript-7.1/lib/getExePath.js';
import { connect } from './connection.js';
import { openFile } from './editor.js';

/** @typedef {{ line: number, character: number }} Place */

/**
 * Opens a project in a TypeScript 7 language server of its own.
 * @param {string} folder
 * @returns {Promise<import('./editor.js').Editor>}
 */
export async function openInLanguageServer(folder) {
  const server = connect(findNativeCompiler({ fs, module, path, url }), ['--lsp', '--stdio'], folder);
  const uri = url.pathToFileURL(path.join(folder, openFile)).href;
  let text = '';
  let version = 0;

  await server.request('initialize', {
    processId: process.pid,
    rootUri: url.pathToFileURL(folder).href,
    capabilities: { textDocument: { hover: { contentFormat: ['plaintext'] } } },
  });
  server.notify('initialized', {});
  server.notify('textDocument/didOpen', { textDocument: { uri, languageId: 'typescript', version, text } });

  /**
   * @param {string} method
   * @param {number} [offset]
   */
  const ask = (method, offset) =>
    server.request(`textDocument/${method}`, {
      textDocument: { uri },
      position: offset === undefined ? undefined : placeAt(text, offset),
    });

  return {
    edit(next) {
      text = next;
      server.notify('textDocument/didChange', {
        textDocument: { uri, version: ++version },
        contentChanges: [{ text }],
      });
    },
    async completions(position) {
      const answer = /** @type {{ items: { label: string }[] } | null} */ (await ask('completion', position));
      return answer?.items.map(({ label }) => label) ?? [];
    },
    async hover(position) {
      const answer = /** @type {{ contents: { value: string } } | null} */ (await ask('hover', position));
      return answer?.contents.value ?? '';
    },
    async diagnostics() {
      const answer = /** @type {{ items: { range: { start: Place }, code: number }[] }} */ (await ask('diagnostic'));
      return answer.items.map(({ range, code }) => ({ start: offsetAt(text, range.start), code }));
    },
    close: server.close,
  };
}

/**
 * @param {string} text
 * @param {number} offset
 * @returns {Place}
 */
function placeAt(text, offset) {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length - 1, character: lines[lines.length - 1].length };
}

/**
 * @param {string} text
 * @param {Place} place
 * @returns {number}
 */
function offsetAt(text, { line, character }) {
  return text.split('\n', line).reduce((offset, { length }) => offset + length + 1, character);
}

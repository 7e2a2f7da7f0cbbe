import assert from 'node:assert/strict';
import { createProject } from '../../scripts/support/project.js';
import { fewestValues } from '../median-interval.js';
import { ours } from '../workload.js';
import { openFile } from './editor.js';
import { openInLanguageServer } from './language-server.js';
import { openInLanguageService } from './language-service.js';
import { preludes, requests, schemaPackage } from './requests.js';

/** @typedef {import('./editor.js').Editor} Editor */

/**
 * @typedef {object} EditorResult
 * @property {string} request
 * @property {string} compiler
 * @property {Record<string, number[]>} milliseconds By library, then by round.
 */

/** @type {[compiler: string, open: (folder: string) => Promise<Editor>][]} */
const compilers = [
  ['6.0', openInLanguageService],
  ['7.1', openInLanguageServer],
];

/** Rounds that are not counted: the first loads the project, and the others warm the compiler up. */
const warmUpRounds = 3;

/**
 * Times each request from the edit to the answer. Throws if an answer is wrong.
 * @param {{ pairs?: number }} [settings] `pairs` is the number of rounds, in each of which every library has a turn.
 * @returns {Promise<EditorResult[]>}
 */
export async function measureEditor({ pairs = 15 } = {}) {
  if (!Number.isInteger(pairs) || pairs < fewestValues)
    throw new RangeError(`pairs must be an integer of ${fewestValues} or more, not ${pairs}.`);
  const folders = Object.keys(preludes).map((library) => {
    const packages = library === ours ? [schemaPackage] : [library, schemaPackage];
    return [library, createProject({ files: { [openFile]: '' }, packages, asShipped: true })];
  });

  /** @type {EditorResult[]} */
  const results = [];
  for (const [compiler, open] of compilers) {
    /** @type {Record<string, Editor>} */
    const editors = {};
    try {
      for (const [library, folder] of folders) editors[library] = await open(folder);
      for (const request of requests) results.push(await measureRequest(request, compiler, editors, pairs));
    } finally {
      await Promise.all(Object.values(editors).map((editor) => editor.close()));
    }
  }
  return results;
}

/**
 * Every other round runs backwards, so that no library always follows the same one and collects its garbage.
 * @param {import('./requests.js').Request} request
 * @param {string} compiler
 * @param {Record<string, Editor>} editors By library.
 * @param {number} pairs
 * @returns {Promise<EditorResult>}
 */
async function measureRequest({ name, trial }, compiler, editors, pairs) {
  const libraries = Object.keys(editors);
  /** @type {EditorResult['milliseconds']} */
  const milliseconds = Object.fromEntries(libraries.map((library) => [library, []]));
  for (let round = 0; round < warmUpRounds + pairs; round++) {
    for (const library of round % 2 ? libraries.toReversed() : libraries) {
      const { text, ask, expected } = trial(preludes[library], round);
      const start = performance.now();
      editors[library].edit(text);
      const answer = await ask(editors[library]);
      if (round >= warmUpRounds) milliseconds[library].push(performance.now() - start);
      const [got, wanted] = [answer, expected].map((value) => JSON.stringify(value));
      assert.deepEqual(answer, expected, `${name}, ${library} on ${compiler}: got ${got} for ${wanted} in\n${text}`);
    }
  }
  return { request: name, compiler, milliseconds };
}

// Checks a project again and again through a compiler's API: each time with a new checker, which has cached no type, and
// with files that are parsed already.
import { join } from 'node:path';
import ts from 'typescript';
import { API } from 'typescript-7.1/sync';
import { temporaryFolder, writeFiles } from '../scripts/support/project.js';

/** @typedef {import('./measure.js').MeasuredCompiler} MeasuredCompiler */
/** @typedef {{ ms: number, errors: number[] }} Check Its time, and the codes of its errors. */
/** @typedef {{ check: () => Check, close: () => void }} Checker */

/**
 * @param {MeasuredCompiler} compiler
 * @param {string} folder It has a tsconfig.json.
 * @returns {Checker}
 */
export const openChecker = (compiler, folder) => (compiler === '7.1' ? openNative(folder) : openJavaScript(folder));

/**
 * @param {() => readonly { code: number }[]} diagnose
 * @returns {Check}
 */
function timed(diagnose) {
  const start = performance.now();
  const diagnostics = diagnose();
  return { ms: performance.now() - start, errors: diagnostics.map(({ code }) => code) };
}

/**
 * @param {string} folder
 * @returns {Checker}
 */
function openJavaScript(folder) {
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames: rootNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const disk = { ...ts.createCompilerHost(options), getCurrentDirectory: () => folder };
  let program = ts.createProgram(rootNames, options, {
    ...disk,
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
  });
  /** @type {ts.CompilerHost} */
  const host = { ...disk, getSourceFile: (name) => program.getSourceFile(name) };
  return {
    check() {
      program = ts.createProgram(rootNames, options, host, program);
      program.getTypeChecker();
      return timed(() => program.getSemanticDiagnostics());
    },
    close() {},
  };
}

/**
 * @param {string} folder
 * @returns {Checker}
 */
function openNative(folder) {
  const api = new API({ cwd: folder });
  const { fileNames, options } = api.parseConfigFile(join(folder, 'tsconfig.json'));
  // An edit to a file of its own drops the checker, and keeps the parsed files and the resolved imports.
  const elsewhere = temporaryFolder();
  const edited = join(elsewhere, 'edited.ts');
  writeFiles(elsewhere, { 'edited.ts': 'export {};' });
  const rootFiles = [...fileNames, edited];
  const snapshot = api.createSnapshot({ createPrograms: [{ rootFiles, compilerOptions: options }] });
  const [{ id }] = snapshot.operation.createdPrograms;
  let edits = 0;
  return {
    check() {
      /** @type {Check[]} */
      const checks = [];
      api.runWithTemporaryFileUpdate(snapshot, edited, `export {}; // ${edits++}`, (next) => {
        const program = next.getProject(id)?.program;
        if (!program) throw new Error(`The edit dropped the program in ${folder}.`);
        program.getSemanticDiagnostics(edited);
        checks.push(timed(() => program.getSemanticDiagnostics(fileNames)));
      });
      return checks[0];
    },
    close: () => api.close(),
  };
}

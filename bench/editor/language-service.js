import { join } from 'node:path';
import ts from 'typescript';
import { defaultOptions } from '../../scripts/support/project.js';
import { openFile } from './editor.js';

/** The projects share the parsed form of the files that they have in common, as they do in an editor. */
const registry = ts.createDocumentRegistry(ts.sys.useCaseSensitiveFileNames);

/**
 * Opens a project in TypeScript 6's language service, in this process.
 * @param {string} folder
 * @returns {Promise<import('./editor.js').Editor>}
 */
export async function openInLanguageService(folder) {
  const file = join(folder, openFile).replaceAll('\\', '/');
  const settings = ts.convertCompilerOptionsFromJson(defaultOptions, folder).options;
  let text = '';
  let version = 0;
  const service = ts.createLanguageService(
    {
      ...ts.sys,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      getCurrentDirectory: () => folder,
      getCompilationSettings: () => settings,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getProjectVersion: () => String(version),
      getScriptFileNames: () => [file],
      getScriptVersion: (path) => String(path === file ? version : 0),
      getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(path === file ? text : (ts.sys.readFile(path) ?? '')),
    },
    registry,
  );

  return {
    edit(next) {
      text = next;
      version++;
    },
    completions: async (position) =>
      service.getCompletionsAtPosition(file, position, {})?.entries.map(({ name }) => name) ?? [],
    hover: async (position) => ts.displayPartsToString(service.getQuickInfoAtPosition(file, position)?.displayParts),
    diagnostics: async () =>
      [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)].map(
        ({ start = 0, code }) => ({ start, code }),
      ),
    close: async () => service.dispose(),
  };
}

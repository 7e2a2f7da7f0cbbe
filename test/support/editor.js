import { join } from 'node:path';
import ts from 'typescript';
import { createProject, defaultOptions } from '../../scripts/support/project.js';

/** Opens a consumer of the built package in the language service, which is what editors ask. */
export function openInEditor({ files, options }) {
  const folder = createProject({ files });
  const texts = new Map(Object.entries(files).map(([name, text]) => [join(folder, name), text]));
  const settings = ts.convertCompilerOptionsFromJson({ ...defaultOptions, ...options }, folder).options;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => settings,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [...texts.keys()],
    getScriptVersion: (path) => texts.get(path) ?? '',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(texts.get(path) ?? ts.sys.readFile(path) ?? ''),
  });

  return {
    write: (name, text) => texts.set(join(folder, name), text),
    hover(name, position) {
      const { displayParts, documentation } = service.getQuickInfoAtPosition(join(folder, name), position);
      return { text: ts.displayPartsToString(displayParts), comment: ts.displayPartsToString(documentation) };
    },
    completions(name, position) {
      const { entries = [] } = service.getCompletionsAtPosition(join(folder, name), position, {}) ?? {};
      return entries.map((entry) => entry.name);
    },
  };
}

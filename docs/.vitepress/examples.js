// The hovers and errors of the examples, compiled against the built package. They share one program where they can, since
// each new checker works the package's types out again.
import { join } from 'node:path';
import { defaultCompilerOptions } from 'twoslash';
import ts from 'typescript';
import { root } from '../../scripts/support/paths.js';

/** @typedef {{ code: string, language: string }} Example */
/** @typedef {import('twoslash').TwoslashNode[]} Notes */

const options = {
  ...defaultCompilerOptions,
  checkJs: true,
  noErrorTruncation: true,
  // A union then prints in order, as in TypeScript 7.
  stableTypeOrdering: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
  types: [],
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

/** The parsed files, which all programs share. */
const registry = ts.createDocumentRegistry();
let filesNamed = 0;

/** @param {Example} example */
const changesOthers = ({ code }) => /declare (module|global)|type-lattice\/lib/.test(code);
/** @param {Example} example */
const keyOf = ({ code, language }) => `${language} ${code.trimEnd()}`;

/**
 * Returns a function that gives an example's hovers and errors. One that was not expected gets a program of its own.
 * @param {Example[]} expected
 * @returns {(example: Example) => Notes}
 */
export function annotator(expected) {
  const shared = programOf(expected.filter((example) => !changesOthers(example)));
  return (example) => (shared.get(keyOf(example)) ?? programOf([example]).get(keyOf(example)))();
}

/**
 * @param {Example[]} examples
 * @returns {Map<string, () => Notes>}
 */
function programOf(examples) {
  // A file at the top of the checkout finds 'type-lattice' through the package's own `exports`.
  const files = new Map(
    examples.map((example) => [join(root, `example-${filesNamed++}.${example.language}`), example]),
  );
  const readFile = (path) => files.get(path)?.code ?? ts.sys.readFile(path);
  const host = {
    ...ts.sys,
    readFile,
    fileExists: (path) => files.has(path) || ts.sys.fileExists(path),
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getProjectVersion: () => '1',
    getScriptFileNames: () => [...files.keys()],
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFile(path)),
  };
  const service = ts.createLanguageService(host, registry);
  return new Map(Array.from(files, ([path, example]) => [keyOf(example), () => notesOf(service, path)]));
}

/**
 * @param {ts.LanguageService} service
 * @param {string} path
 * @returns {Notes}
 */
function notesOf(service, path) {
  const file = service.getProgram().getSourceFile(path);
  const errors = [...service.getSemanticDiagnostics(path), ...service.getSyntacticDiagnostics(path)].map(
    ({ start, length, messageText }) => {
      return { type: 'error', level: 'error', start, length, text: ts.flattenDiagnosticMessageText(messageText, '\n') };
    },
  );
  const hovers = identifiersIn(file).flatMap((name) => {
    const start = name.getStart();
    const info = service.getQuickInfoAtPosition(path, start);
    if (!info?.displayParts) return [];
    // A hover leaves out the tags of a comment, which would be repeated in the page at every use of its type.
    const docs = info.documentation?.map(({ text }) => text).join('\n');
    const text = ts.displayPartsToString(info.displayParts);
    return { type: 'hover', start, length: name.getWidth(), target: name.text, text, docs };
  });
  return [...errors, ...hovers]
    .sort((left, right) => left.start - right.start)
    .map((note) => ({ ...note, ...file.getLineAndCharacterOfPosition(note.start) }));
}

/**
 * @param {ts.Node} node
 * @returns {ts.Identifier[]}
 */
function identifiersIn(node, found = []) {
  if (ts.isIdentifier(node)) found.push(node);
  ts.forEachChild(node, (child) => void identifiersIn(child, found));
  return found;
}

import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { linkedDeclarations } from './paths.js';

/** @typedef {ts.TypeAliasDeclaration | ts.InterfaceDeclaration} Declaration */

/**
 * The built main entry: its text, and the types that it declares, by name.
 * @returns {{ text: string, exported: Map<string, Declaration>, hidden: Map<string, Declaration> }}
 */
export function readDeclarations() {
  const text = readFileSync(linkedDeclarations, 'utf8');
  const { statements } = ts.createSourceFile('index.d.cts', text, ts.ScriptTarget.Latest, true);
  const hidden = new Map(
    statements
      .filter((statement) => ts.isTypeAliasDeclaration(statement) || ts.isInterfaceDeclaration(statement))
      .map((declaration) => [declaration.name.text, declaration]),
  );
  const exported = new Map();
  for (const { exportClause } of statements.filter(ts.isExportDeclaration)) {
    for (const { name, propertyName = name } of exportClause && ts.isNamedExports(exportClause)
      ? exportClause.elements
      : []) {
      exported.set(name.text, hidden.get(propertyName.text));
      hidden.delete(propertyName.text);
    }
  }
  return { text, exported, hidden };
}

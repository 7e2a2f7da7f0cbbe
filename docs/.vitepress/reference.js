// The reference: a page for each export, from the comments that the package ships, as TypeDoc reads them.
// TypeDoc's own themes would lead each page with the type's definition, which is mostly private helpers.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { Application } from 'typedoc';
import ts from 'typescript';
import { readDeclarations } from '../../scripts/support/declarations.js';
import { root } from '../../scripts/support/paths.js';
import { writeFiles } from '../../scripts/support/project.js';

const categoryOrder = ['Negation', 'Bounds', 'Exactness', 'Deep', 'Paths', 'Numbers', 'Kinds', 'Functions', '*'];

/** Writes docs/reference, and returns the names in each category. */
export async function writeReference() {
  const { categories } = await readProject();
  const declarations = readDeclarations();
  const pages = categories
    .flatMap(({ children }) => children)
    .map((type) => [`${type.name}.md`, typePage(type, signature(type.name, declarations))]);

  const folder = join(root, 'docs/reference');
  rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, { 'README.md': indexPage(categories), ...Object.fromEntries(pages) });
  return categories.map(({ title, children }) => ({ title, names: children.map(({ name }) => name) }));
}

async function readProject() {
  const application = await Application.bootstrap({
    entryPoints: [join(root, 'dist/index.d.cts')],
    tsconfig: join(import.meta.dirname, 'tsconfig.reference.json'),
    readme: 'none',
    disableSources: true,
    skipErrorChecking: true,
    excludeTags: ['@ts-ignore'],
    sort: ['alphabetical'],
    categoryOrder,
    logLevel: 'Error',
  });
  const project = await application.convert();
  if (!project || application.logger.hasErrors()) throw new Error('TypeDoc could not read dist/index.d.cts.');
  return project;
}

function indexPage(categories) {
  const rows = (types) => types.map(({ name, comment }) => [`[\`${name}\`](${name}.md)`, firstSentence(comment)]);
  const sections = categories.map(({ title, children }) => section(title, table(['Type', 'Summary'], rows(children))));
  return paragraphs('# Reference', 'Every export, with the comment that an editor shows for it.', ...sections);
}

function typePage({ name, comment, typeParameters = [], children = [] }, code) {
  const tagged = (tag) => paragraphs(...comment.getTags(tag).map(({ content }) => markdown(content)));
  const described = (parts) =>
    parts
      .filter((part) => part.comment?.summary.length)
      .map((part) => [`\`${part.name}\``, markdown(part.comment.summary)]);
  return paragraphs(
    `# ${name}`,
    markdown(comment.summary),
    // Only `ts` blocks are compiled, and a signature is no program.
    `\`\`\`typescript\n${code}\n\`\`\``,
    table(['Parameter', 'Meaning'], described(typeParameters)),
    table(['Member', 'Meaning'], described(children)),
    section('Example', tagged('@example')),
    section('Remarks', tagged('@remarks')),
    section('See also', tagged('@see')),
  );
}

/** The declaration, without the parts that name a private helper, and without a long definition. */
function signature(name, { exported, hidden }) {
  const declaration = exported.get(name);
  const printer = ts.createPrinter({ removeComments: true });
  const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, declaration.getSourceFile());
  const inline = (node) => print(node).replace(/\s+/g, ' ').replaceAll('; }', ' }');
  const isPublic = (code) => !code.match(/\w+/g)?.some((word) => hidden.has(word));
  const parameter = ({ name, constraint, default: fallback }) => {
    const bound = constraint && isPublic(inline(constraint)) ? ` extends ${inline(constraint)}` : '';
    return name.text + bound + (fallback ? ` = ${isPublic(inline(fallback)) ? inline(fallback) : '…'}` : '');
  };
  const parameters = declaration.typeParameters?.map(parameter) ?? [];
  const list = parameters.join().length > 50 ? `\n  ${parameters.join(',\n  ')},\n` : parameters.join(', ');
  const heading = parameters.length > 0 ? `${name}<${list}>` : name;

  if (ts.isTypeAliasDeclaration(declaration)) {
    const body = inline(declaration.type);
    return isPublic(body) && body.length <= 60 ? `type ${heading} = ${body};` : `type ${heading}`;
  }
  const opening = ['interface', heading, ...(declaration.heritageClauses ?? []).map((node) => inline(node).trim())];
  const body = declaration.members.map((member) => `  ${inline(member)}\n`).join('');
  return body && isPublic(body) ? `${opening.join(' ')} {\n${body}}` : opening.join(' ');
}

function markdown(parts) {
  const link = ({ text, target }) => (typeof target === 'string' ? `[${text}](${target})` : pageLink(text, target));
  const pageLink = (text, type) => `[\`${text}\`](${(type.parent.isProject() ? type : type.parent).name}.md)`;
  return parts.map((part) => (part.kind === 'inline-tag' && part.target ? link(part) : part.text)).join('');
}

const firstSentence = ({ summary }) => markdown(summary).split(/(?<=\.)\s+(?=[A-Z`])/)[0];

const paragraphs = (...texts) => texts.filter(Boolean).join('\n\n');

const section = (title, body) => body && `## ${title}\n\n${body}`;

function table(header, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replace(/\s+/g, ' ').replaceAll('|', '\\|')).join(' | ')} |`;
  return rows.length > 0 && [header, header.map(() => '-'), ...rows].map(line).join('\n');
}

// The reference: a page for each export, from its doc comment, as TypeDoc reads them.
// TypeDoc's own themes would lead each page with the type's definition, which is mostly private helpers.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { Application } from 'typedoc';
import ts from 'typescript';
import { readDeclarations } from '../../scripts/support/declarations.js';
import { linkedDeclarations, root } from '../../scripts/support/paths.js';
import { writeFiles } from '../../scripts/support/project.js';
import { categories } from '../../scripts/support/type-index.js';

/**
 * Writes docs/reference, with a folder for each category.
 * @returns {Promise<{ title: string, pages: { name: string, path: string }[] }[]>} Paths are from the top of the checkout.
 */
export async function writeReference() {
  const project = await readProject();
  const declarations = readDeclarations();
  const topics = project.categories.map(({ title, children }) => ({
    title,
    pages: children.map(({ name }) => ({ name, path: `docs/reference/${title.toLowerCase()}/${name}.md` })),
  }));
  const paths = new Map(topics.flatMap(({ pages }) => pages.map(({ name, path }) => [name, path])));
  const files = project.categories
    .flatMap(({ children }) => children)
    .map((type) => [paths.get(type.name), typePage(type, signature(type.name, declarations), paths)]);

  rmSync(join(root, 'docs/reference'), { recursive: true, force: true });
  writeFiles(root, Object.fromEntries(files));
  return topics;
}

async function readProject() {
  const application = await Application.bootstrap({
    entryPoints: [linkedDeclarations],
    tsconfig: join(import.meta.dirname, 'tsconfig.reference.json'),
    readme: 'none',
    disableSources: true,
    skipErrorChecking: true,
    excludeTags: ['@ts-ignore'],
    sort: ['alphabetical'],
    categoryOrder: categories,
    logLevel: 'Error',
  });
  const project = await application.convert();
  if (!project || application.logger.hasErrors()) throw new Error(`TypeDoc could not read ${linkedDeclarations}.`);
  return project;
}

function typePage({ name, comment, typeParameters = [], children = [] }, code, paths) {
  const markdown = (parts) => markdownOf(parts, paths);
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

function markdownOf(parts, paths) {
  const link = ({ text, target }) => (typeof target === 'string' ? `[${text}](${target})` : pageLink(text, target));
  const pageLink = (text, type) => `[\`${text}\`](/${paths.get((type.parent.isProject() ? type : type.parent).name)})`;
  return parts.map((part) => (part.kind === 'inline-tag' && part.target ? link(part) : part.text)).join('');
}

const paragraphs = (...texts) => texts.filter(Boolean).join('\n\n');

const section = (title, body) => body && `## ${title}\n\n${body}`;

function table(header, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replace(/\s+/g, ' ').replaceAll('|', '\\|')).join(' | ')} |`;
  return rows.length > 0 && [header, header.map(() => '-'), ...rows].map(line).join('\n');
}

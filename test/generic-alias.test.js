// The law of generic code: an alias that is declared over a type parameter, and given its argument later, is the type
// that the argument gives directly. It fails where a test is decided while the parameter is still unknown.
// The cases come from the declarations and from test/portability/topics, so a new export is covered without an edit.
// `ALIAS_MATCH=Equal` picks exports by a pattern.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import ts from 'typescript';
import { printDiagnostics } from '../scripts/support/compilers.js';
import { readDeclarations } from '../scripts/support/declarations.js';
import { compile } from '../scripts/support/project.js';
import { declarations, named, plain } from './portability/uses.js';
import { identical } from './support/assertions.js';

const { exported } = readDeclarations();

/**
 * A case is a use with `#` for the parameter, and the argument. These put the parameter inside a type. None adds it to
 * a union with `any` to come: the compiler maps the other members at once, where `any` would have swallowed them.
 */
const nestings = [
  ['#[]', 'number'],
  ['#[]', 'any'],
  ['[#]', 'undefined'],
  ['{ id: # }', '{ id?: 1 }'],
  ['{ id: # }', 'never'],
  ['{ id?: # }', 'number'],
  ['(() => #)', 'number'],
  ['# | null', 'number'],
];

const descendants = (node) => {
  const children = [];
  node.forEachChild((child) => void children.push(child, ...descendants(child)));
  return children;
};
const parse = (type) => ts.createSourceFile('use.ts', `type Use = ${type};`, ts.ScriptTarget.Latest, true);
const references = [...plain, ...named]
  .filter((use) => !/^<|\binfer\b/.test(use))
  .flatMap((use) => descendants(parse(use)).filter(ts.isTypeReferenceNode));

/** The uses of an export, as nodes. One that has none is given the bounds of its parameters. */
function usesOf(name, { typeParameters }) {
  const found = references.filter((use) => use.typeName.getText() === name && use.typeArguments);
  const bounds = typeParameters.map(({ constraint }) => constraint?.getText() ?? 'unknown');
  return found.length > 0 ? found : [parse(`${name}<${bounds.join(', ')}>`).statements[0].type];
}

/** Each type that is written inside a use becomes the parameter in turn. */
function casesWithin(use) {
  const text = use.getText();
  return descendants(use)
    .filter((node) => ts.isTypeNode(node) && !ts.isLiteralTypeNode(node.parent) && !isPartOfSyntax(node))
    .map((node) => [
      `${text.slice(0, node.getStart() - use.getStart())}#${text.slice(node.end - use.getStart())}`,
      node.getText(),
    ]);
}

const isPartOfSyntax = (node) =>
  [ts.isNamedTupleMember, ts.isOptionalTypeNode, ts.isRestTypeNode, ts.isTemplateLiteralTypeSpan].some((is) =>
    is(node),
  ) || ts.isTypeOperatorNode(node.parent);

/** Each argument gives way to a nesting, beside the other arguments and beside its own outcome. */
function nestedCases(name, use) {
  const given = use.typeArguments.map((node) => node.getText());
  return given
    .slice(0, 2)
    .flatMap((_, position) =>
      nestings.flatMap(([nesting, argument]) =>
        [given, given.map((other, index) => (index < 2 ? fill(nesting, argument) : other))].map((others) => [
          `${name}<${others.with(position, nesting).join(', ')}>`,
          argument,
        ]),
      ),
    );
}

const fill = (template, argument) => template.replace('#', () => `(${argument})`);
const unique = (cases) => [...new Map(cases.map((each) => [each.join(), each])).values()];

/**
 * Compiles cases, and returns those whose direct use is legal, each with what is wrong with its alias.
 * The parameter has no bound, so the compiler may complain of that. It works out the alias all the same.
 */
async function judge(cases, prelude = '') {
  const header = `import type { ${[...exported.keys()].join(', ')} } from 'type-lattice';
    ${declarations} ${identical} ${prelude}`;
  const lines = cases.flatMap(([template, argument], index) =>
    [
      `type Direct${index} = [${fill(template, argument)}];`,
      `type Late${index}<Parameter> = [${fill(template, 'Parameter')}];`,
      `true satisfies Identical<Late${index}<${argument}>, Direct${index}>;`,
    ].map((line) => line.replaceAll('\n', ' ')),
  );
  const files = { 'main.ts': [header, ...lines].join('\n') };
  const { diagnostics } = await compile({ files, compiler: '7.1', timeoutSeconds: 200 });
  const first = header.split('\n').length + 1;
  // A syntax error (TS1xxx, but for a failed `satisfies`) stops the compiler before it checks any type.
  assert.equal(
    printDiagnostics(diagnostics.filter(({ line, code }) => line < first || (code < 2000 && code !== 1360))),
    '',
  );

  const byLine = new Map(diagnostics.map((error) => [error.line - first, error]));
  return cases.flatMap(([template, argument], index) => {
    const [direct, declared, compared] = [0, 1, 2].map((step) => byLine.get(3 * index + step));
    const broken = compared || /excessive|too complex/i.test(declared?.message ?? '');
    return direct
      ? []
      : [{ template, fault: broken ? `${fill(template, 'T').replace('(T)', 'T')} with T = ${argument}` : '' }];
  });
}

test('the law notices a test that does not wait', async () => {
  const cases = ['Identical<#[], 1[]>', 'Waiting<#[], 1[]>', 'Waiting<#>'].map((template) => [template, '1']);
  const results = await judge(cases, 'type Waiting<A, B> = [A] extends [B] ? true : false;');
  assert.deepEqual(
    results.map(({ fault }) => fault),
    ['Identical<T[], 1[]> with T = 1', ''],
  );
});

const chosen = [...exported].filter(
  ([name, { typeParameters }]) => typeParameters && name.match(process.env.ALIAS_MATCH ?? ''),
);
const results = await judge(
  chosen.flatMap(([name, declaration]) => {
    const uses = usesOf(name, declaration);
    return unique([...uses.flatMap(casesWithin), ...nestedCases(name, uses[0])]);
  }),
);

for (const [name] of chosen) {
  test(`an alias over ${name} gives the direct result`, () => {
    const own = results.filter(({ template }) => template.startsWith(`${name}<`));
    const faults = own.map(({ fault }) => fault).filter(Boolean);
    assert.ok(own.length > 0, 'no legal use was found');
    assert.ok(faults.length === 0, `${faults.length} of ${own.length} differ:\n${faults.join('\n')}`);
  });
}

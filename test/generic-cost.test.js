// Generic code makes the compiler compare a type with itself over stand-in arguments, to learn its variance. A recursive
// type that lets that comparison in can take seconds, or never finish, however cheap it is on real arguments.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { printDiagnostics } from '../scripts/support/compilers.js';
import { readDeclarations } from '../scripts/support/declarations.js';
import { compile } from '../scripts/support/project.js';

const { exported, hidden } = readDeclarations();
const limit = 100_000;

/** A parameter with its bound, unless a consumer cannot write that. */
function declared({ name, constraint }) {
  const bound = constraint?.getText() ?? 'unknown';
  return bound.match(/\w+/g).some((word) => hidden.has(word)) ? name.text : `${name.text} extends ${bound}`;
}

/** Uses that infer through a type, compare it and look inside it. Many are errors, which must be cheap too. */
function genericUses(name, { typeParameters }) {
  const needed = typeParameters.filter((parameter, index) => index === 0 || !parameter.default);
  const names = needed.map((parameter) => parameter.name.text);
  const other = (text) => text.replace(new RegExp(`\\b(${names.join('|')})\\b`, 'g'), 'Other$1');
  const parameters = needed.map(declared).join(', ');
  const type = `${name}<${names.join(', ')}>`;
  const nested = `${name}<${names.map((each) => `{ inner: ${each} }`).join(', ')}>`;
  return `import type { ${[...exported.keys()].join(', ')} } from 'type-lattice';
    declare function take<${parameters}>(given: [${names}], value: ${type}): ${type};
    export function use<${parameters}, ${other(parameters)}>(given: [${names}], value: ${type}, nested: ${nested}) {
      take(given, value);
      value satisfies ${other(type)};
      nested satisfies ${other(nested)};
      value satisfies { unrelated: 1 };
      ({ unrelated: 1 }) satisfies ${type};
      given[0] satisfies ${type};
      value satisfies ${names[0]};
      return value.unrelated;
    }`;
}

for (const [name, declaration] of exported) {
  if (!declaration.typeParameters) continue;
  test(`${name} is cheap in generic code`, async () => {
    const files = { 'main.ts': genericUses(name, declaration) };
    const { cost, diagnostics } = await compile({ files, compiler: '7.1', timeoutSeconds: 20 });
    assert.match(printDiagnostics(diagnostics), /unrelated/, 'the program was not checked');
    assert.doesNotMatch(printDiagnostics(diagnostics), /excessive|too complex|infinitely circular/i);
    assert.ok(cost.instantiations < limit, `${cost.instantiations} instantiations`);
  });
}

// TypeScript 6 learns a variance in another order than 7, and an editor asks for it at each completion.
test('every export is cheap to infer through on TypeScript 6.0', async () => {
  const generic = [...exported].filter(([, { typeParameters }]) => typeParameters);
  const lines = generic.map(([name, { typeParameters }]) => {
    const parameters = typeParameters.map((parameter) => parameter.name.text).join(', ');
    const signature = `<${parameters}>(value: L.${name}<${parameters}>)`;
    return `declare function take${name}${signature}: void; ${signature} => take${name}(value);`;
  });
  const files = { 'main.ts': `import type * as L from 'type-lattice';\n${lines.join('\n')}` };
  const { cost } = await compile({ files, compiler: '6.0', timeoutSeconds: 120 });
  assert.ok(cost.instantiations > generic.length, 'the program was not checked');
  assert.ok(cost.instantiations < 10 * limit, `${cost.instantiations} instantiations`);
});

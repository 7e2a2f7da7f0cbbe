// These reach the limits of Paths, which takes the other compilers too long to be among the type tests.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../scripts/support/project.js';
import { assertCompiles } from './support/assertions.js';

const source = `
import { expectTypeOf } from 'expect-type';
import type { Paths, Violation } from 'type-lattice';

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Hundred = \`key\${Digit}\${Digit}\`;
type TooMany<Depth> = string & Violation<'too many paths: use ValidPath, or a depth of at most', Depth>;

// Keys count as well as objects: four levels would be 240,000 paths, in 585 objects.
interface Wide extends Record<\`\${Hundred}\${0 | 1 | 2 | 3}\`, 1>, Record<\`to\${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7}\`, Wide> {}
expectTypeOf<Extract<'to0.key000' | 'to0.to0.key000', Paths<Wide>>>().toEqualTypeOf<'to0.key000'>();
expectTypeOf<Paths<Wide, { depth: 4 }>>().toEqualTypeOf<TooMany<3>>();

// So they do in a type that is not recursive, where a million paths come of three declarations.
type Cube = Record<Hundred, Record<Hundred, Record<Hundred, 1>>>;
expectTypeOf<Extract<'key00.key99' | 'key00.key00.key00', Paths<Cube>>>().toEqualTypeOf<'key00.key99'>();
expectTypeOf<Paths<Cube, { depth: 3 }>>().toEqualTypeOf<TooMany<2>>();

// The rough count lets none through: few keys at each level, many under few initials, and behind an index.
type Twenty = \`\${'a' | 'b'}\${Digit}\`;
type Letter = 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'i' | 'j';
type TwoLevels<T> = Record<Twenty, Record<Twenty, T>>;
expectTypeOf<Paths<TwoLevels<TwoLevels<1>>, { depth: 4 }>>().toEqualTypeOf<TooMany<3>>();
expectTypeOf<Paths<TwoLevels<Record<\`\${Letter | Digit}\${Twenty}\`, 1>>, { depth: 3 }>>().toEqualTypeOf<TooMany<2>>();
expectTypeOf<Paths<TwoLevels<TwoLevels<1>[]>, { depth: 5 }>>().toEqualTypeOf<TooMany<4>>();

// One that fits in a union is listed whole, however many objects it has.
type Messages = Record<\`page\${Digit}\${0 | 1}\`, Record<Hundred, { title: string }>>;
export const message: Paths<Messages> = 'page91.key99.title';

// Literals times patterns: 20,000 by 20,000 here.
type Half = Record<Hundred, Record<\`\${Hundred}\${0 | 1}\`, 1>>;
expectTypeOf<Paths<{ one: Half; many: Half[] }, { depth: 4 }>>().toEqualTypeOf<TooMany<3>>();

// Keys of other scripts, keys that begin with each other, and a wide object at the greatest depth.
type Kana = 'あ' | 'い' | 'う' | 'え' | 'お' | 'か';
type Odd = \`\${Kana}\${Kana}\${Kana}\` | \`\${'a' | 'A'}\${'' | Digit}\${'' | Digit}\`;
expectTypeOf<Paths<Record<Odd, { a: 1 }>>>().toEqualTypeOf<Odd | \`\${Odd}.a\`>();
type Six<T> = { n: { n: { n: { n: { n: { n: T } } } } } };
type Sunk = Six<Six<Six<Record<\`\${Hundred}\${0 | 1 | 2}\`, { a: 1 }>>>>;
export const sunk: Paths<Sunk, { depth: 20 }> = 'n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.key992.a';
`;

test('Paths stops at its limits on keys and patterns', async () => {
  assertCompiles(await compile({ compiler: '7.1', packages: ['expect-type'], files: { 'limits.ts': source } }));
});

// An editor infers from one `ValidPath` to another at each completion, as this call does.
test('ValidPath is cheap to infer from', async () => {
  const forward = `
    import type { ValidPath } from 'type-lattice';
    declare function check<Path extends string, T>(path: ValidPath<Path, T>): void;
    export const forward = <Path extends string, T>(path: ValidPath<Path, T>) => check(path);`;
  const compilation = await compile({ compiler: '7.1', files: { 'forward.ts': forward } });
  assertCompiles(compilation);
  assert.ok(compilation.cost.instantiations < 4000, `${compilation.cost.instantiations} instantiations`);
});

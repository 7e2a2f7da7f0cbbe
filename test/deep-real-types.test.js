import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../scripts/support/project.js';
import { assertCompiles, identical } from './support/assertions.js';

/** `Lawless<Types>` is the names in `Types` whose type breaks a law. Each law compares a whole transform. */
const laws = `
  import type { DeepMerge, DeepNonNullable, DeepPartial, DeepReadonly, DeepRequired, DeepWritable } from 'type-lattice';
  ${identical}
  type Fits<Source, Target> = [Source] extends [Target] ? true : false;
  type Laws<T> =
    | Fits<T, DeepPartial<T>>
    | Fits<T, DeepReadonly<T>>
    | Fits<DeepWritable<T>, T>
    | Fits<DeepRequired<T>, DeepPartial<T>>
    | Fits<DeepNonNullable<T>, DeepPartial<T>>
    | Fits<T, DeepMerge<T, T>>;
  type Lawless<Types> = { [Name in keyof Types]-?: Laws<Types[Name]> extends true ? never : Name }[keyof Types];
  declare function none<Names extends never>(): void;`;

const suites = [
  {
    name: 'every schema of @octokit/openapi-types',
    compilers: ['7.1'],
    packages: ['@octokit/openapi-types'],
    source: `
      import type { components } from '@octokit/openapi-types';
      none<Lawless<components['schemas']>>();`,
  },
  {
    name: "csstype's Properties and the DOM's elements",
    compilers: ['5.4', '7.1'],
    packages: ['csstype'],
    options: { lib: ['es2022', 'dom', 'dom.iterable'] },
    source: `
      import type { Properties, PropertiesFallback } from 'csstype';
      none<Lawless<{ plain: Properties; fallback: PropertiesFallback<string | number> }>>();
      none<Lawless<HTMLElementTagNameMap>>();
      none<Lawless<SVGElementTagNameMap>>();
      none<Lawless<{ request: RequestInit; style: CSSStyleDeclaration; files: FileList }>>();
      true satisfies Identical<DeepPartial<HTMLElementTagNameMap>, Partial<HTMLElementTagNameMap>>;
      true satisfies Identical<DeepReadonly<Properties>['color'], Properties['color']>;`,
  },
  {
    name: "the DOM's events, which reach all of Window",
    compilers: ['7.1'],
    options: { lib: ['es2022', 'dom', 'dom.iterable'] },
    source: `
      declare const events: HTMLElementEventMap;
      events satisfies DeepPartial<HTMLElementEventMap>;
      events satisfies DeepReadonly<HTMLElementEventMap>;`,
  },
];

for (const { name, compilers, source, ...project } of suites) {
  for (const compiler of compilers) {
    test(`the deep transforms hold on ${name}, on TypeScript ${compiler}`, async () => {
      assertCompiles(await compile({ ...project, compiler, heapMB: 1024, files: { 'laws.ts': laws + source } }));
    });
  }
}

test('a type that breaks a law is named', async () => {
  // A writable copy of a class lacks its private members.
  const source = `declare class Sealed { private key: 1 } none<Lawless<{ sealed: Sealed; open: { key: 1 } }>>();`;
  const { diagnostics } = await compile({ compiler: '7.1', files: { 'laws.ts': laws + source } });
  assert.deepEqual(
    diagnostics.map(({ message }) => message),
    [`Type '"sealed"' does not satisfy the constraint 'never'.`],
  );
});

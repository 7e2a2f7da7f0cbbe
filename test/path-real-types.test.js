import assert from 'node:assert/strict';
import { test } from 'node:test';
import { twentyEntities } from '../bench/entities.js';
import { compile } from '../scripts/support/project.js';
import { assertCompiles, identical } from './support/assertions.js';

/** `Lawless<Types>` is the names in `Types` whose type breaks a law. */
const laws = `
  import type { DeepOmit, DeepPick, Get, Paths, ValidPath, Violation } from 'type-lattice';
  ${identical}
  type Fits<Source, Target> = [Source] extends [Target] ? true : false;
  type PathLaws<T, Path extends string> =
    | Fits<Path, ValidPath<Path, T>>
    | Fits<T, DeepPick<T, Path>>
    | Fits<T, DeepOmit<T, Path>>
    | Fits<Extract<Get<T, Path>, Violation>, never>;
  // The paths that end in these keys stand for the rest: there are too many to walk them all in one type.
  type Sample = \`\${string}\${'.id' | 'olor'}\` | 'id' | 'name' | 'type';
  type Laws<T> = PathLaws<T, Extract<Paths<T>, Sample>>;
  type Lawless<Types> = { [Name in keyof Types]-?: Laws<Types[Name]> extends true ? never : Name }[keyof Types];
  declare function none<Names extends never>(): void;`;

const compileLaws = (source, request) => compile({ ...request, heapMB: 1024, files: { 'laws.ts': laws + source } });

test('paths hold on every schema of @octokit/openapi-types', async () => {
  // One statement for each initial, since the compiler limits the work of a statement.
  const statements = [...'abcdefghijklmnopqrstuvwxyz'].map(
    (initial) => `none<Lawless<Named<\`${initial}\${string}\`>>>();`,
  );
  const source = `
    import type { components } from '@octokit/openapi-types';
    type Schemas = components['schemas'];
    type Named<Pattern> = { [Name in keyof Schemas as Uncapitalize<Name> extends Pattern ? Name : never]: Schemas[Name] };
    ${statements.join('\n')}`;
  assertCompiles(await compileLaws(source, { compiler: '7.1', packages: ['@octokit/openapi-types'] }));
});

for (const compiler of ['5.4', '7.1']) {
  test(`paths hold on csstype's Properties and the DOM's types, on TypeScript ${compiler}`, async () => {
    const source = `
      import type { Properties, PropertiesFallback } from 'csstype';
      none<Lawless<{ plain: Properties; fallback: PropertiesFallback; request: RequestInit }>>();
      none<Lawless<HTMLElementTagNameMap>>();
      none<Lawless<SVGElementTagNameMap>>();
      true satisfies Identical<Paths<Properties>, keyof Properties>;
      true satisfies Identical<DeepPick<{ style: Properties }, 'style.color'>, { style: Pick<Properties, 'color'> }>;
      true satisfies Identical<keyof DeepOmit<Properties, 'color'>, Exclude<keyof Properties, 'color'>>;

      type Elements = HTMLElementTagNameMap;
      true satisfies Identical<Paths<Elements>, keyof Elements>;
      true satisfies Identical<Get<Elements, keyof Elements>, Elements[keyof Elements]>;
      true satisfies Identical<DeepPick<Elements, keyof Elements>, Pick<Elements, keyof Elements>>;
      true satisfies Identical<DeepOmit<Elements, 'a'>, Omit<Elements, 'a'>>;
      true satisfies Identical<Get<Window, 'top.self.location.href'>, string | undefined>;
      type Vars = { [name: \`--\${string}\`]: string };
      true satisfies Identical<DeepOmit<Properties & Vars, keyof Properties>, Vars>;`;
    assertCompiles(await compileLaws(source, { compiler, packages: ['csstype'], options: { lib: ['es2022', 'dom'] } }));
  });
}

test('Paths ends on Window, which is wide and holds itself many times', async () => {
  const source = `
    export const path: Paths<Window> = 'location.href';
    export const askedFor: Paths<Window, { depth: 3 }> = 'top.location.href';
    export const click: Paths<{ click: MouseEvent }> = 'click.view.location.href';
    type TooMany = Violation<'too many paths: use ValidPath, or a depth of at most', 5>;
    true satisfies Fits<Paths<{ click: MouseEvent }, { depth: 6 }>, TooMany>;
    export const event: Paths<HTMLElementEventMap> = 'click.view.name';`;
  assertCompiles(await compileLaws(source, { compiler: '7.1', options: { lib: ['es2022', 'dom'] } }));
});

test('Paths ends on all the schemas and routes of @octokit/openapi-types at once', async () => {
  const source = `
    import type { components, paths } from '@octokit/openapi-types';
    export const schema: Paths<components['schemas']> = 'issue.title';
    export const route: Paths<paths> = '/user.get';`;
  assertCompiles(await compileLaws(source, { compiler: '7.1', packages: ['@octokit/openapi-types'] }));
});

test('the laws name a type that breaks them', async () => {
  const source = `
    type Faulty<Types> = { [Name in keyof Types]: PathLaws<Types[Name], 'id'> extends true ? never : Name }[keyof Types];
    none<Faulty<{ with: { id: 1 }; without: { key: 1 } }>>();`;
  const { diagnostics } = await compileLaws(source, { compiler: '7.1' });
  assert.deepEqual(
    diagnostics.map(({ message }) => message),
    [`Type '"without"' does not satisfy the constraint 'never'.`],
  );
});

for (const compiler of ['6.0', '7.1']) {
  test(`twenty related entities get a lowered depth, and ValidPath any, on TypeScript ${compiler}`, async () => {
    const source = `
      ${twentyEntities}
      export const listed: Paths<Entity0> = 'to2.to4.name';
      // @ts-expect-error past the lowered depth
      export const unlisted: Paths<Entity0> = 'to2.to4.to6.name';
      type TooMany = Violation<'too many paths: use ValidPath, or a depth of at most', 4>;
      true satisfies Fits<Paths<Entity0, { depth: 5 }>, TooMany>;

      declare function read<T, Path extends string>(from: T, path: ValidPath<Path, T>): Get<T, Path>;
      declare const entity: Entity0;
      const created = read(entity, '${'to2.to3.0.to4.'.repeat(25)}created');
      true satisfies Identical<typeof created, Date | undefined>;
      // @ts-expect-error an entity has no relation to itself
      read(entity, '${'to2.to3.0.to4.'.repeat(25)}to4');`;
    assertCompiles(await compileLaws(source, { compiler }));
  });
}

test('a library can export what it infers from the path types', async () => {
  const source = `
    import type { DeepOmit, DeepPick, DeepSetRequired, Get, Paths, ValidPath } from 'type-lattice';
    export type Staff = { id: number; boss?: Staff; tags: string[] };
    declare function some<T>(): T;
    export const generic = <T, Path extends string>() => ({
      value: some<Get<T, 'boss.id'>>(),
      chosen: some<Get<Staff, Path>>(),
      listed: some<Paths<T, { depth: 2 }>>(),
      valid: some<ValidPath<'boss.id', T>>(),
      picked: some<DeepPick<T, 'boss.id'>>(),
      omitted: some<DeepOmit<Staff, Path>>(),
      required: some<DeepSetRequired<T, 'boss'>>(),
      nested: some<Paths<{ item: T }>>(),
    });
    export const concrete = [some<DeepPick<Staff, 'boss.id'>>(), some<DeepOmit<Staff, 'boss.id'>>()] as const;
    export const refused = [some<Get<Staff, 'x'>>(), some<ValidPath<['x'], Staff>>()] as const;`;
  const options = { declaration: true, noEmit: false, emitDeclarationOnly: true };
  assertCompiles(await compile({ compiler: '7.1', options, files: { 'library.ts': source } }));
});

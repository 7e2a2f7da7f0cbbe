import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { tsc } from '../scripts/support/compilers.js';
import { compile, createProject, defaultOptions } from '../scripts/support/project.js';
import { assertCompiles, identical } from './support/assertions.js';
import { installSecondCopy } from './support/second-copy.js';

const prelude = { 'prelude.d.ts': identical };
const checkingPackages = { skipLibCheck: false, skipDefaultLibCheck: true };

/** The files of an installed package that has only declarations. */
const installed = (name, type, declarations) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, version: '1.0.0', type, types: 'index.d.ts' }),
  [`node_modules/${name}/index.d.ts`]: declarations,
});

const twoLibraries = {
  ...installed(
    'tasks',
    'module',
    `import type { Monad } from 'type-lattice';
     export interface Task<Value> { run(): Promise<Value> }
     declare module 'type-lattice' { interface KindRegistry<A, B, C, D> { 'tasks/Task': Task<A> } }
     export declare const tasks: Monad<'tasks/Task'>;`,
  ),
  ...installed(
    'trees',
    'commonjs',
    `import type { Traversable } from 'type-lattice';
     export interface Tree<Value> { value: Value; children: Tree<Value>[] }
     declare module 'type-lattice' { interface KindRegistry<A, B, C, D> { 'trees/Tree': Tree<A> } }
     export declare const trees: Traversable<'trees/Tree'>;`,
  ),
  'main.mts': `
    import { tasks, type Task } from 'tasks';
    import { trees, type Tree } from 'trees';
    import type { Compose, Kind } from 'type-lattice';

    const labels = trees.traverse(tasks)({ value: 1, children: [] }, (n) => tasks.of(n.toFixed()));
    true satisfies Identical<typeof labels, Task<Tree<string>>>;
    true satisfies Identical<Kind<Compose<'trees/Tree', 'tasks/Task'>, 1>, Tree<Task<1>>>;
    // @ts-expect-error a tree is not a task
    tasks.map({ value: 1, children: [] }, String);`,
};

const twoCopies = {
  ...installed(
    'other',
    'module',
    `import type { Arg, Compose, Covariant, Functor, Kind, Returning, TypeConstructor, TypeLambda } from 'type-lattice';
     export type { Apply, Compose, Covariant, Kind } from 'type-lattice';
     export interface Shout extends TypeLambda<[text: string], string> { result: \`\${Arg<this, 0>}!\` }
     export interface Later extends TypeLambda<[value: unknown]> { result: Promise<Arg<this, 0>> }
     export declare const lists: Functor<Compose<Later, 'Array'>>;
     export declare function one<F extends TypeConstructor>(functor: Functor<F>): Kind<F, 1>;
     export declare function later<F extends Returning<'PromiseLike'>>(functor: Functor<F>): Kind<F, 1>;`,
  ),
  'main.ts': `
    import * as other from 'other';
    import type { Apply, Arg, Compose, Covariant, Functor, Kind, Pipe, TypeLambda, VarianceOf } from 'type-lattice';

    declare module 'type-lattice' { interface KindRegistry<A, B, C, D> { Boxed: [A] } }
    // @ts-expect-error the copies are really two, each with its own registry
    type Unshared = other.Kind<'Boxed', 1>;

    interface Later extends TypeLambda<[value: unknown]> { result: Promise<Arg<this, 0>> }
    declare const promises: Functor<Later>;

    true satisfies Identical<Kind<other.Shout, 'a'>, 'a!'>;
    true satisfies Identical<other.Apply<Later, [1]>, Promise<1>>;
    true satisfies Identical<Kind<other.Shout, 5>, other.Kind<other.Shout, 5>>;
    true satisfies Identical<Pipe<'a', [other.Shout, other.Compose<Later, other.Shout>]>, Promise<'a!!'>>;
    true satisfies Identical<other.Kind<Compose<'Boxed', other.Later>, 1>, [Promise<1>]>;
    true satisfies Identical<VarianceOf<other.Later>, 'covariant'>;
    // @ts-expect-error the bound holds across copies
    type Mute = Apply<other.Shout, [5]>;

    other.one(promises) satisfies Promise<1>;
    other.later(promises) satisfies Promise<1>;
    promises satisfies Functor<other.Later>;
    other.lists satisfies Functor<Compose<Later, 'Array'>>;
    // @ts-expect-error another constructor
    other.lists satisfies Functor<Later>;

    declare const marked: other.Covariant<number>;
    marked satisfies Covariant<number | string>;
    // @ts-expect-error narrower
    marked satisfies Covariant<1>;`,
};

const inferredExports = {
  'lambdas.ts': `
    import type * as L from 'type-lattice';
    export interface Shout extends L.TypeLambda<[text: string], string> { result: \`\${L.Arg<this, 0>}!\` }
    export interface Listed extends L.TypeLambda<[row: { id: unknown }]> { result: L.Arg<this, 0>[] }
    declare function some<T>(): T;

    export const functor = some<L.Functor<L.Compose<'Array', L.PartialApply<L.Flip<'Map'>, [L.Constant<1>]>>>>();
    export const traversable = some<L.Traversable<'Array'>>();
    export const lambda = some<Shout>();
    export const marked = some<L.Covariant<1> & L.Contravariant<2> & L.Invariant<3>>();
    export const refused = some<[L.Kind<Shout, 5>, L.Pipe<5, [Shout]>, L.Kind<'Record', Date, 1>]>();
    export const deep = some<L.DeepMapValues<{ lines: { id: number }[] }, 'Set'>>();
    export declare function generic<F extends L.TypeConstructor, T extends { id: unknown }>(monad: L.Monad<F>, row: T): {
      kind: L.Kind<F, T>;
      applied: L.Apply<F, [T, 1]>;
      composed: L.Kind<L.Compose<F, 'Array'>, T>;
      bounded: L.Kind<Listed, T>;
      weak: L.Kind<'WeakMap', T, 1>;
      piped: L.Pipe<T, [F]>;
      waiting: L.Pipe<T, [Listed, 'Set']>;
      values: L.MapValues<T, F>;
      deep: L.DeepMapValues<T, F>;
      tuple: L.MapTuple<[T], F>;
      union: L.MapUnion<T, F>;
      filtered: L.FilterTuple<[T], F>;
      reduced: L.ReduceTuple<[T], F, 0>;
      variance: L.VarianceOf<F>;
    };
    export declare function query<F extends L.Returning<'PromiseLike'>>(name: F): L.Kind<F, 1>;`,
  // No result here is annotated: the compiler must write out every type by itself.
  'inferred.ts': `
    import type { Monad, Returning, TypeConstructor } from 'type-lattice';
    import * as from from './lambdas.js';
    export const values = [from.functor, from.lambda, from.marked, from.refused] as const;
    export const deep = { ...from.deep };
    export const generic = <F extends TypeConstructor, T extends { id: unknown }>(monad: Monad<F>, row: T) =>
      ({ ...from.generic(monad, row) });
    export const query = <F extends Returning<'PromiseLike'>>(name: F) => from.query(name);
    export const { map } = from.functor;
    export const { traverse, reduce } = from.traversable;
    export const spread = { ...from.traversable, ...from.marked };
    export const results = [from.query('Promise'), from.deep.lines] as const;`,
  'consumer.ts': `
    import type { Monad } from 'type-lattice';
    import { deep, generic, query, traverse } from './out/inferred.js';
    declare const promises: Monad<'Promise'>;

    const all = generic(promises, { id: 1 });
    true satisfies Identical<typeof all.composed, Promise<{ id: number }[]>>;
    true satisfies Identical<typeof all.bounded, { id: number }[]>;
    true satisfies Identical<typeof all.piped, Promise<{ id: number }>>;
    true satisfies Identical<typeof all.waiting, Set<{ id: number }[]>>;
    true satisfies Identical<typeof all.deep, { id: Promise<number> }>;
    const id = deep.lines[0].id;
    true satisfies Identical<typeof id, Set<number>>;
    const queried = query('Promise');
    true satisfies Identical<typeof queried, Promise<1>>;
    const traversed = traverse(promises)([1], async (n) => n.toFixed());
    true satisfies Identical<typeof traversed, Promise<string[]>>;`,
};

const oldLib = `
  import type { Kind, Returning, Violation } from 'type-lattice';
  type Needs<Lib> = Violation<'needs a later lib', Lib>;

  true satisfies Identical<Kind<'Map', 1, 2>, Map<1, 2>>;
  true satisfies Identical<Kind<'AsyncIterable' | 'AsyncIterator', 1>, Needs<'es2018'>>;
  true satisfies Identical<Kind<'AsyncIterableIterator' | 'AsyncGenerator', 1>, Needs<'es2018'>>;
  true satisfies Identical<Kind<'PromiseSettledResult', 1>, Needs<'es2020'>>;
  true satisfies Identical<Kind<'WeakRef', Date>, Needs<'es2021'>>;
  // @ts-expect-error a missing type is not \`any\`
  'WeakRef' satisfies Returning<'PromiseLike'>;`;

for (const compiler of ['5.4', '7.1']) {
  test(`two libraries extend one registry on TypeScript ${compiler}`, async () => {
    const options = { module: 'node16', moduleResolution: 'node16', ...checkingPackages };
    assertCompiles(await compile({ files: { ...prelude, ...twoLibraries }, options, compiler }));
  });

  test(`lambdas of two installed copies agree on TypeScript ${compiler}`, async () => {
    const folder = createProject({ files: { ...prelude, ...twoCopies } });
    installSecondCopy(folder, 'other');
    assertCompiles(await tsc(folder, '.', { compiler }));
  });

  test(`inferred values are exported with their types on TypeScript ${compiler}`, async () => {
    const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: '.', outDir: 'out' };
    const configure = (files, options) => JSON.stringify({ compilerOptions: { ...defaultOptions, ...options }, files });
    const folder = createProject({
      files: {
        ...prelude,
        ...inferredExports,
        'library.json': configure(['inferred.ts'], emit),
        'consumer.json': configure(['prelude.d.ts', 'consumer.ts'], checkingPackages),
      },
    });
    assertCompiles(await tsc(folder, 'library.json', { compiler }));
    assert.doesNotMatch(readFileSync(join(folder, 'out/inferred.d.ts'), 'utf8'), /\bany\b/);
    assertCompiles(await tsc(folder, 'consumer.json', { compiler }));
  });

  test(`entries of later libs are violations under ES2015 on TypeScript ${compiler}`, async () => {
    const options = { lib: ['es6'], ...checkingPackages };
    assertCompiles(await compile({ files: { ...prelude, 'main.ts': oldLib }, options, compiler }));
  });
}

test('Compose is associative, and is one application after another', async () => {
  const pool = [`'Array'`, `'Identity'`, `'Awaited'`, 'Nullable', 'Shout', `Constant<'c'>`, `PartialApply<'Map', [1]>`];
  const triples = pool.flatMap((f) => pool.flatMap((g) => pool.map((h) => [f, g, h])));
  const checks = triples.flatMap(([f, g, h]) =>
    [`'a' | 'b'`, 'Promise<1>', 'never'].flatMap((value) =>
      [`Compose<${f}, Compose<${g}, ${h}>>`, `Compose<Compose<${f}, ${g}>, ${h}>`].map(
        (composed) =>
          `true satisfies Identical<Kind<${composed}, ${value}>, Kind<${f}, Kind<${g}, Kind<${h}, ${value}>>>>;`,
      ),
    ),
  );
  const source = `
    import type { Arg, Compose, Constant, Kind, PartialApply, TypeLambda } from 'type-lattice';
    interface Nullable extends TypeLambda<[value: unknown]> { result: Arg<this, 0> | null }
    interface Shout extends TypeLambda<[text: string], string> { result: \`\${Arg<this, 0>}!\` }
    ${checks.join('\n')}`;
  assertCompiles(await compile({ files: { ...prelude, 'main.ts': source }, compiler: '7.1' }));
});

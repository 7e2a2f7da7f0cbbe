// A use of every public type, as a library built on this package would have it.
// Each file in topics/ may export the lists `plain`, `named` and `generic`, which are described below.
import { listFiles } from '../../scripts/support/files.js';

const topics = await Promise.all(listFiles('test/portability/topics', /\.js$/).map((path) => import(`../../${path}`)));
const listed = (list) => topics.flatMap((topic) => topic[list] ?? []);

export const declarations = `
  export interface Row { id: number; name?: string; readonly owner: { id: number; tags: string[] } | null }
  export interface Holder<X> extends Row { item: X; items: X[] }
  export interface Tree { value: number; kids: Tree[] }
  export type Known = { op: 'add'; arg: number } | { op: 'say'; arg: string };
  export declare class Left { left: 1 }
  export declare class Right { right: 1 }
  export interface Sum extends TypeLambda<[total: number, item: number]> { result: Add<Arg<this, 0>, Arg<this, 1>> }
  export interface IsText extends TypeLambda<[item: unknown], boolean> { result: Arg<this, 0> extends string ? true : false }`;

/** Types that resolve to plain TypeScript, so that the result never mentions this package. */
export const plain = listed('plain');

/** Types that keep a name from this package: interfaces, recursive types, generic signatures, and some aliases. */
export const named = [
  ...listed('named'),
  '<T extends Exact<T, Row> & Unlike<T, Date>>(value: T) => DeepReadonly<T>',
  '<T, Path extends string>(from: T, path: ValidPath<Path, T>, patch: DeepPartial<T>) => Get<T, Path>',
  '<N extends number & InRange<N, 0, 9>, S extends string>(n: N, s: S) => [Add<N, 1>, IntRange<0, N>, CamelCase<S>]',
  '<T extends Super<T, Row>, X>(value: T, other: Not<X>) => [Jsonify<T>, Merge<T, Row>, Paths<T>, OneOf<X>]',
];

/** Transforms of a recursive type, which only an annotation can write out in full. */
export const recursive = ['DeepPartial<Tree>', 'DeepReadonly<Tree>', 'Jsonify<Tree>'];

export const typeParameters =
  '<T extends Row, S extends string, N extends number, L extends string[], X, F extends TypeConstructor, O extends { leaf?: unknown }>';

const deepTransforms = ['DeepPartial', 'DeepReadonly', 'DeepRequired', 'DeepWritable', 'DeepNonNullable'];

/** Uses that wait for a type argument, in whole or in part. One that waits inside a private helper is spelled out. */
export const generic = [
  ...listed('generic'),
  ...['T', 'Holder<X>'].flatMap((row) =>
    [...plain, ...named.filter((use) => !use.startsWith('<'))]
      .filter((use) => /\bRow\b/.test(use))
      .map((use) => use.replace(/\bRow\b/, row)),
  ),
  ...['Not', 'NotAny', 'Explicit', 'OneOf', 'Truthy', 'Jsonify', 'UnionToIntersection', 'KeysOfUnion'].map(
    (name) => `${name}<X>`,
  ),
  ...['Unlike', 'Super', 'Exact', 'Overlaps', 'IsEqual', 'DeepMerge', 'Merge'].flatMap((name) => [
    `${name}<X, Row>`,
    `${name}<Row, X>`,
  ]),
  ...['X[]', '[X, 1]', '[[X], T?]', 'Map<S, X>', 'X[] & { a: X }', '{ a: X[] }', '{ a?: { b: X } }'].flatMap((part) => [
    ...[...deepTransforms, 'Jsonify'].map((name) => `${name}<${part}>`),
    ...[`DeepMapValues<${part}, F>`, `DeepMerge<${part}, ${part}>`, `Get<${part}, S>`, `ValidPath<S, ${part}>`],
  ]),
  ...['O', '{ leaf: X }'].flatMap((options) =>
    [
      ...deepTransforms.flatMap((name) => [`${name}<Tree`, `${name}<Row[]`]),
      ...['DeepMerge<Row, Row', "DeepMapValues<Row, 'Set'", 'Paths<Row', "ValidPath<'owner.id', Row"],
      ...['Get', 'DeepPick', 'DeepOmit'].map((name) => `${name}<Row, 'owner.id'`),
    ].map((start) => `${start}, ${options}>`),
  ),
  ...[
    ...deepTransforms.map((name) => `${name}<{ a: [X, 1] }>`),
    ...['DeepMerge<{ a: X }, { a: Row }>', 'DeepMerge<{ a?: Row }, { a?: X }>', 'Range<{ a: T }, { a: Row }>'],
    ...['Jsonify<{ a: { b: X } }>', "DeepMapValues<{ a: [X, 1] }, 'Set'>", "DeepPick<{ a: X; b: 1 }, 'a'>"],
    'DeepPartial<{ a: { id: X } }, { leaf: { id: number } }>',
  ].map((result) => `${result}['a']`),
  ...['Range<T[], Row[]>', 'Range<[T, 1], [Row, 1]>', 'Range<Map<S, T>, Map<S, Row>>'],
  ...[
    'Not<X | null>',
    'Not<{ item: X }>',
    'Between<X, Row, object>',
    'Range<T, Row>',
    "OpenUnionInput<X, Known, 'op'>",
  ],
  ...[
    'Get<Row, S>',
    'ValidPath<S, Row>',
    'IntRange<0, N>',
    'IntClosedRange<N, 9>',
    'InRange<N, 0, 1>',
    'InRange<1, N, 9>',
    'Integer<N>',
  ],
  ...['Add', 'Subtract', 'Multiply', 'Divide', 'Remainder', 'LessThan', 'GreaterThanOrEqual'].flatMap((name) => [
    `${name}<N, 2>`,
    `${name}<2, N>`,
  ]),
  ...['Trim', 'CamelCase', 'PascalCase', 'SnakeCase', 'KebabCase', 'IsLiteral', 'IsUnion'].map((name) => `${name}<S>`),
  ...[
    "Split<S, ','>",
    "Split<'a,b', S>",
    "Join<L, ','>",
    "Replace<S, 'a', 'b'>",
    "Replace<'a', S, 'b', { all: true }>",
  ],
  ...[
    'Overloads<() => X>',
    'IsTuple<L>',
    'TupleOf<N, 1>',
    'Kind<F, X>',
    "MapTuple<L, 'Set'>",
    "MapUnion<X, 'Set'>",
    'FilterTuple<L, IsText>',
    'VarianceOf<F>',
  ],
];

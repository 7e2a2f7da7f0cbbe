// A use of every public type, as a library built on this package would have it.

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
export const plain = [
  ...['Unlike<1, 2>', 'OneOf<{ a: 1 } | { b: 2 }>'],
  ...["OpenUnion<Known, 'op'>", "OpenUnionInput<Known, Known, 'op'>", 'Super<number, 1>', 'Between<1, 1, number>'],
  ...['Range<Row, { id: number }>', 'Exact<Row, Row>', 'Overlaps<1, number>', 'NotAny<1>', 'Explicit<1>'],
  ...['KeysOfType<Row, number>', 'KeysAccepting<Row, 1>'],
  ...['Partial', 'Required', 'Readonly', 'Writable', 'NonNullable'].map((name) => `Deep${name}<Row>`),
  ...['DeepMerge<Row, { owner: { seen: Date } }>', "DeepPick<Row, 'owner.id'>", "DeepOmit<Row, 'owner.id'>"],
  ...['Paths<Row>', 'Paths<Tree>', "Get<Row, 'owner.tags'>", "ValidPath<'owner.id', Row>"],
  ...['IntRange<0, 20>', 'IntClosedRange<-1, 255>', 'InRange<1, 0, 2>', 'Integer<1>'],
  ...['Add', 'Subtract', 'Multiply', 'Divide', 'Remainder'].map((name) => `${name}<7, 2 | 3>`),
  ...['LessThan', 'LessThanOrEqual', 'GreaterThan', 'GreaterThanOrEqual'].map((name) => `${name}<1, 2>`),
  ...["Kind<Compose<'Array', 'Set'>, Row>", "Apply<Flip<'Map'>, [1, 2]>", "Kind<PartialApply<'Map', [1]>, 2>"],
  ...['Kind<Constant<1>, 2>', "Pipe<Row, ['Array', 'Promise']>", "MapValues<Row, 'Set'>", "DeepMapValues<Row, 'Set'>"],
  ...[
    "MapTuple<[1, 2], 'Set'>",
    "MapUnion<1 | 2, 'Set'>",
    "FilterTuple<[1, 'a'], IsText>",
    'ReduceTuple<[1, 2], Sum, 0>',
  ],
  ...["VarianceOf<'Promise'>", "KindRegistry<1, 2, 3, 4>['Map']", 'keyof LeafRegistry'],
  ...['Overloads', 'OverloadParameters'].map((name) => `${name}<{ (a: 1): 2; (): 3 }>`),
  'OverloadReturnType<{ (a: 1): 2; (): 3 }, []>',
  ...[
    'Except',
    'DistributedOmit',
    'DistributedPick',
    'SetOptional',
    'SetRequired',
    'SetReadonly',
    'SetNonNullable',
  ].map((name) => `${name}<Row, 'id' | 'name'>`),
  ...['RequireAtLeastOne', 'RequireExactlyOne', 'RequireAllOrNone'].map((name) => `${name}<Row, 'id' | 'name'>`),
  ...['Simplify', 'Writable', 'Entries', 'Jsonify'].map((name) => `${name}<Row>`),
  ...['Optional', 'Required', 'Readonly', 'Writable'].map((name) => `${name}KeysOf<Row>`),
  ...['Merge<Row, { id: string }>', 'ConditionalPick<Row, number>', 'EmptyObject', 'KeysOfUnion<Known>'],
  ...['UnionToIntersection<{ a: 1 } | { b: 2 }>', 'ArrayElement<Row[]>'],
  ...['NonEmptyTuple<Row>', 'TupleOf<2, Row>', 'Truthy<Row | 0 | null>', 'Mixed<[typeof Left, typeof Right]>'],
  ...['IsAny', 'IsNever', 'IsUnknown', 'IsUnion', 'IsLiteral', 'IsTuple'].map((name) => `${name}<[1]>`),
  ...['IsEqual<1, 2>', 'If<true, 1, 2>', 'And<true, false>', 'Or<true, false>'],
  ...["Split<'a.b', '.'>", "Join<['a', 'b'], '.'>", "Trim<' a '>", "Replace<'a.b', '.', '-'>"],
  ...['Camel', 'Pascal', 'Snake', 'Kebab'].map((name) => `${name}Case<'user id'>`),
  ...['Primitive', 'JsonPrimitive'],
  ...["UnwrapTagged<Tagged<string, 'Id'>>"],
];

/** Types that keep a name from this package: interfaces, recursive types, generic signatures, and some aliases. */
export const named = [
  ...[
    'Not<null>',
    'Not<PromiseLike<unknown> | Date>',
    'Without<Row>',
    "Tagged<string, 'Id'>",
    "LiteralUnion<'a', string>",
  ],
  ...['ValueOf', 'Promisable', 'Arrayable', 'Constructor', 'AbstractConstructor'].map((name) => `${name}<Row>`),
  "SetOptional<Known, 'arg'>",
  ...["Violation<'no', 1>", 'Unspecified', 'JsonValue', 'JsonObject', 'JsonArray', 'TypeConstructor'],
  ...["Returning<'PromiseLike'>", 'TypeLambda<[1]>', 'Covariant<1>', 'Contravariant<1>', 'Invariant<1>'],
  ...['Functor', 'ContravariantFunctor', 'Applicative', 'Monad', 'Foldable', 'Traversable'].map(
    (name) => `${name}<'Array'>`,
  ),
  ...["Bifunctor<'Map'>", 'PipeFunction', 'FlowFunction', 'ComposeFunction'],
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

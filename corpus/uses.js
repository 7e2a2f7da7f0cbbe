// One use of each export that walks a shape. `X` is the subject, `x` a value of it, and `Key` one of its keys.

/** The helpers that the uses call. */
export const helpers = `
  declare function none<_Faults extends never>(): void;
  type Values<T> = T extends object ? T[keyof T] : T;
  type Refusals<T> = unknown extends T ? never : Extract<T, L.Violation>;
  /** Works out a result and its properties. It may not be a Violation, nor any. */
  type Faults<T> = L.IsAny<T> extends true ? 'any' : Values<T> extends unknown ? Refusals<T> : never;
  type Admitted<T, Type> = T extends Type ? T : never;
  type Unreadable<T, Path> = Path extends string ? ([Refusals<L.Get<T, Path>>] extends [never] ? never : Path) : never;`;

/** The uses that go below the first level. Each is timed on its own. */
export const deepUses = {
  Not: 'none<Admitted<X, L.Not<X>>>();',
  Unlike: 'true satisfies L.Unlike<X, X> extends L.Violation ? true : false;',
  Exact: 'x satisfies L.Exact<X, X>; x satisfies L.Exact<X, X | null>;',
  DeepPartial: 'x satisfies L.DeepPartial<X>;',
  DeepReadonly: 'x satisfies L.DeepReadonly<X>;',
  Paths: 'key satisfies L.Paths<X>;',
  ...worked({ DeepMerge: 'X, { added: 1 }', DeepConditionalPick: 'X, string', Jsonify: 'X', Range: 'X, Pick<X, Key>' }),
};

/** All others. */
export const otherUses = {
  Overlaps: 'x satisfies L.Overlaps<X, X | { added: 1 }>;',
  Super: 'x satisfies L.Super<X, X>;',
  Between: 'x satisfies L.Between<X, X, object>;',
  ValueOf: 'true satisfies L.IsEqual<L.ValueOf<X>, X[keyof X]>;',
  ValidPath: 'key satisfies L.ValidPath<Key, X>;',
  ...worked(
    withArguments({
      X: `DeepRequired DeepWritable DeepNonNullable DeepNullable DeepSimplify Simplify Writable SetNonNullable
        Entries Entry KeysOfUnion OptionalKeysOf RequiredKeysOf ReadonlyKeysOf WritableKeysOf HasOptionalKeys
        HasRequiredKeys OmitIndexSignature PickIndexSignature NonEmptyObject IsEmptyObject AllUnionFields
        SharedUnionFields UnionToIntersection IsUnion OneOf Without
        CamelCasedProperties PascalCasedProperties SnakeCasedProperties
        KebabCasedProperties DeepCamelCasedProperties DeepPascalCasedProperties DeepSnakeCasedProperties
        DeepKebabCasedProperties`,
      'X, Key': `Get DeepPick DeepOmit DeepSetRequired DeepSetOptional DeepSetNonNullable
        Except DistributedOmit DistributedPick SetOptional SetRequired SetReadonly
        RequireAtLeastOne RequireExactlyOne RequireAllOrNone RequireOneOrNone`,
      'X, string': 'Schema KeysOfType KeysAccepting ConditionalPick ConditionalExcept',
      'X, { added: 1 }': 'Merge Spread IsEqual',
      'X, Record<Key, 1>': 'OverrideProperties',
      "X, Record<Key, 'renamed'>": 'RenameKeys',
      "X, '.'": 'DelimiterCasedProperties DeepDelimiterCasedProperties',
      'X, Key, 1': 'SetFieldType',
      "X, 'Array'": 'MapValues DeepMapValues MapUnion',
    }),
  ),
};

/** Laws that are more than one use. The compiler limits the work of a statement, so each initial has its own. */
export const laws = {
  'Get of each of Paths': [...'abcdefghijklmnopqrstuvwxyz', '${Uppercase<string>}']
    .map((initial) => `none<Unreadable<X, Extract<L.Paths<X>, \`${initial}\${string}\`>>>();`)
    .join(' '),
};

/**
 * @param {Record<string, string>} names Names apart by whitespace, under their arguments.
 * @returns {Record<string, string>} The arguments by name.
 */
function withArguments(names) {
  return Object.fromEntries(
    Object.entries(names).flatMap(([args, list]) => list.split(/\s+/).map((name) => [name, args])),
  );
}

/**
 * @param {Record<string, string>} args By name.
 * @returns {Record<string, string>} Statements that work each result out.
 */
function worked(args) {
  return Object.fromEntries(Object.entries(args).map(([name, list]) => [name, `none<Faults<L.${name}<${list}>>>();`]));
}

import { refused } from '../differential/compare.js';
import { accepting, each, nested, numbers, objects, tuples, values } from './pools.js';

const booleans = ['true', 'false', 'boolean'];
const spelled = ['{ user_id: 1; home_town: { zipCode: 2 }; line_items: { SoldAt: Date }[] }'];
const exclusive = ['{ a: 1 }', '{ b: 2 }', '{ a: 1; b: 2 }', '{ a: 1; c: 3 }', '{}'];

/** An options type, alone and passed to the type that takes it. */
const options = (name, use) => [name, `[${use}] extends [unknown] ? 1 : 0`.replace('$', name)];

export const pool = [
  ...each('RequiredDeep ReadonlyDeep WritableDeep NonNullableDeep SimplifyDeep', [...nested, '{ a: { b?: 1 }[] }']),
  ...each(
    'PartialDeep',
    nested.filter((type) => type !== 'Order'),
  ),
  'SimplifyDeep<{ a: Account & { b: 1 } }, Account>',
  ...each('MergeDeep', ['{ a: { b: 1; c: 2 }; d: 3 }'], ['{}', '{ a: { b: 4 } }', '{ a: 5; e?: 6 }']),
  ...each('ConditionalPickDeep', ['{ a: 1; b: { c: 1; d: 2 }; e: { f: 2 } }'], ['1', 'number']),
  "ConditionalPickDeep<{ a: 1; b: { c: number } }, number, { condition: 'equality' }>",
  ...each(
    'PickDeep OmitDeep SetRequiredDeep SetNonNullableDeep',
    ['Order'],
    ["'note'", "'buyer.phone'", "'id' | 'buyer.name'"],
  ),
  ...each(
    'CamelCasedPropertiesDeep KebabCasedPropertiesDeep PascalCasedPropertiesDeep SnakeCasedPropertiesDeep',
    spelled,
  ),
  ...each('DelimiterCasedPropertiesDeep', spelled, ["'/'"]),
  ...each('ConditionalKeys', objects, ['1', 'string', 'string | undefined']),
  ...accepting(
    [
      'ExclusifyUnion<{ a: 1 } | { b: 2 }>',
      'MergeExclusive<{ a: 1 }, { b: 2 }>',
      'MergeExclusive<{ a?: 1 }, { b?: 2 }>',
    ],
    exclusive,
  ),
  ...each('ObjectMerge', ['{ a: 1; b?: 2 }'], ['{}', '{ a: 3 }', '{ a?: 3 }', '{ b?: 3; c: 4 }']),
  ...accepting(["Opaque<string, 'Id'>"], ['string', "Opaque<string, 'Id'>", "Opaque<string, 'Name'>"]),
  "UnwrapOpaque<Opaque<string, 'Id'>>",
  ...each('Sum', ['0', '7', '-3'], ['0', '12', '-9', 'number']),

  ...each(
    'Get',
    ['Order'],
    ["'id'", "'buyer.phone'", "'lines[0].sku'", "'missing'", "'buyer.missing'", "['buyer', 'name']"],
  ),
  "Get<Record<string, 1>, 'a', { strict: false }>",
  ...exclusive.map((type) => `${type} extends Exact<{ a: 1 }, ${type}> ? 1 : 0`),
  ...each('KeyAsString Stringified HasReadonlyKeys HasWritableKeys', [...objects, '{ a: 1 } | { readonly b: 2 }']),
  ...objects.flatMap((type) => [`UnwrapPartial<Partial<${type}>>`, `UnwrapRequired<Required<${type}>>`]),
  ...each('UnwrapPartial UnwrapRequired', ['string', '{ a: 1 }', '{ a?: 1 }']),
  ...each(
    'ConditionalSimplify ConditionalSimplifyDeep',
    ['{ a: { b: 1 } & { c: 2 } } & { d: 3 }', 'Date', '1'],
    ['never', 'Date'],
    ['unknown', 'object'],
  ),
  ...each('LiteralToPrimitiveDeep', [...objects, "{ a: 'x'; b: { c: true }[] }"]),
  ...each('PartialOnUndefinedDeep', ['{ a: 1 | undefined; b: { c: undefined | 2; d: null }; at: Date; e?: 3 }']),
  ...each('UndefinedOnPartialDeep', nested),
  'keyof GlobalThis',
  ...each('FindGlobalType FindGlobalInstanceType', ["'URL'", "'Missing'"]),
  "FindGlobalInstanceType<'URL' | 'RegExp' | 'Missing'>",

  ...each('Optional IsNull IsUndefined IsBooleanLiteral IsSymbolLiteral UnionLength', values),
  ...each('IfAny IfNever IfUnknown IfNull IfEmptyObject', values),
  ...each('IfAny IfNever IfUnknown IfNull IfEmptyObject', ['unknown', 'null', '{}'], ["'yes'"], ["'no'"]),
  ...each(
    'ExcludeExactly ExtractExactly',
    ["'a' | 1", '{ a: 1 } | { a: 1; b: 2 }', 'never'],
    ["'a'", 'string', "'a' | 1", '{ a: 1 }', 'any', 'never'],
  ),
  ...each('UnionMember', ['never', '1']),
  'UnionLength<UnionMember<1 | 2 | 3>>',
  ...each('AsyncReturnType', ['() => Promise<1>', '(a: 1) => PromiseLike<Promise<2>>']),

  ...each('ArrayLength ArrayValues ExcludeRestElement ExtractRestElement', [...tuples, '[1] | [2, ...3[]]']),
  ...each('ArraySplice', ['[1, 2, 3]'], ['0', '1'], ['0', '2'], ['[]', "['a', 'b']"]),
  ...each('ReadonlyTuple', ['string'], ['0', '2', '1 | 2', 'number']),
  ...each('MultidimensionalArray MultidimensionalReadonlyArray', ['string'], ['1', '3']),
  ...accepting(['FixedLengthArray<1, 2>'], ['[1, 1]', '[1]', '[1, 1, 1]', '[1, 2]', '1[]']),
  "Extract<keyof FixedLengthArray<1, 2>, 'push' | 'pop' | 'map' | 'length'>",
  ...['UnknownMap', 'UnknownSet', 'DigitCharacter', 'LowercaseLetter', 'UppercaseLetter', 'Alphanumeric'],

  ...each('StringToArray IsLowercase IsUppercase', ["''", "'abc'", "'Abc'", "'A1'", "'a' | 'B'", 'string']),
  ...['PositiveInfinity', 'NegativeInfinity'],
  ...each('Finite Integer Float NegativeInteger NegativeFloat IsNegative IsFloat', [...numbers, '1 | -2 | 2.5 | -3.5']),
  ...each('Integer IsNegative IsFloat', ['1n', '-1n']),
  ...each('UnionMax', ['1', '1 | 5 | 3', '-2 | -7', '1 | 1e999', 'number', 'never']),

  ...each(
    'IsOptionalKeyOf IsRequiredKeyOf IsReadonlyKeyOf IsWritableKeyOf',
    ['Account'],
    ["'id'", "'email'", 'keyof Account'],
  ),
  ...each('Xor', booleans, booleans),
  ...each('AndAll OrAll', ['[]', '[true, true]', '[true, false]', '[false, false]']),
  ...each('AllExtend SomeExtend', ['[]', '[1, 2]', "[1, 'a']", "['a']", '[1?, 2?]'], ['number']),
  ...each('ExtendsStrict', ['1', '1 | string', 'never', 'any', 'unknown'], ['number', 'never', 'unknown']),

  ...options('CamelCaseOptions', "CamelCase<'a', $>"),
  ...options('WordsOptions', "Words<'a', $>"),
  ...options('ConditionalPickDeepOptions', 'ConditionalPickDeep<{ a: 1 }, 1, $>'),
  ...options('ExceptOptions', "Except<{ a: 1 }, 'a', $>"),
  ...options('GetOptions', "Get<{ a: 1 }, 'a', $>"),
  ...options('IsTupleOptions', 'IsTuple<[], $>'),
  ...options('RemovePrefixOptions', "RemovePrefix<'ab', 'a', $>"),
  ...options('RemoveSuffixOptions', "RemoveSuffix<'ab', 'b', $>"),
  ...options('ReplaceOptions', "Replace<'a', 'a', 'b', $>"),
  ...options('SchemaOptions', 'Schema<{ a: 1 }, 2, $>'),
  ...options('SetFieldTypeOptions', "SetFieldType<{ a: 1 }, 'a', 2, $>"),
  ...options('SplitOptions', "Split<'a', ',', $>"),
  "Omit<PathsOptions, 'maxRecursionDepth'>",
];

/** What the notes claim, as `[use, ours, theirs]`. */
export const differences = [
  ['PartialDeep<{ a: 1 }[]>', '{ a?: 1 }[]', '{ a: 1 }[]'],
  ['PartialDeep<Record<string, { a?: 1 }>>', 'Record<string, { a?: 1 }>', 'Record<string, { a?: 1 } | undefined>'],
  ['MergeDeep<{ a: 1 }, { a?: 2 }>', '{ a: 1 | 2 }', '{ a?: 2 }'],
  ["OmitDeep<{ a: 1 }, 'b'>", refused, '{ a: 1 }'],
  ['ConditionalKeys<{ a: never }, 1>', "'a'", 'never'],
  ['Fits<Opaque<string>, [string]>', refused, '[false]'],
  ['Sum<1e999, 1> extends number ? 1 : 0', '0', '1'],
  ["LiteralToPrimitiveDeep<['a', 1]>", '[string, number]', '(string | number)[]'],
  ['PartialOnUndefinedDeep<{ a: Row }>', '{ a: Row }', '{ a: { cell?: 1 | undefined } }'],
  ['ArraySplice<1[], 1, 1, [3]>', '(1 | 3)[]', '[1, 3, ...1[]]'],
  ['ArraySplice<[1, 2, 3], 2, 2>', '[1, 2]', 'never'],
  ['ExcludeRestElement<readonly [1, 2?, ...3[]]>', '[1]', 'readonly [1, 2?]'],
  ['ExtractRestElement<[1?, ...2[]]>', '1 | 2 | undefined', '2'],
  ['FixedLengthArray<1, 2>[2]', '1', refused],
  ['StringToArray<`a${string}`>', 'string[]', "['a', ...string[]]"],
  ['UnionMax<-2 | -7>', '-2', refused],
  ['IfEmptyObject<any>', 'boolean', 'false'],
  ['IfEmptyObject<never>', 'false', 'true'],
  ['IsLowercase<`a${string}`>', 'false', 'boolean'],
  ['IsUppercase<`A${string}`>', 'false', 'boolean'],
  ...each(
    'IsOptionalKeyOf IsRequiredKeyOf IsReadonlyKeyOf IsWritableKeyOf',
    ['{ a?: 1 } | { readonly a: 2 }'],
    ["'a'"],
  ).map((use) => [use, 'true', 'boolean']),
  ['AndAll<[true, boolean]>', 'false', 'boolean'],
  ['OrAll<[false, boolean]>', 'true', 'boolean'],
  ["AllExtend<[1 | 'a'], number>", 'false', 'boolean'],
  ["SomeExtend<[1 | 'a'], number>", 'true', 'boolean'],
];

import { ours } from '../workload.js';

const uses = 40;

/**
 * The types that one use works on. Half of a model's keys are its own, so that no library lives on cached results.
 * @param {number} index
 */
function subjects(index) {
  const own = (/** @type {string} */ name) => `${name}${index}`;
  return `
    interface Model${index} {
      readonly id: number; readonly created: string; name: string; email?: string; phone?: string; note: string | null;
      readonly ${own('a')}: number; ${own('b')}: string; ${own('c')}?: boolean; ${own('d')}: string[];
      ${own('e')}: number | null; ${own('f')}: boolean;
    }
    interface Patch${index} { name: number; note: string; ${own('g')}: boolean }
    type Event${index} = ${['open', 'edit', 'move', 'close']
      .map((kind) => `{ id: number; kind: '${kind}'; at: string; ${own(kind)}: string }`)
      .join(' | ')};`;
}

/**
 * A value of the model, with some properties replaced or, if `undefined`, left out.
 * @param {Record<string, string | undefined>} [changes]
 */
function model(changes) {
  const shared = { id: '1', created: "''", name: "''", email: "''", phone: "''", note: "''" };
  const own = { 'a#': '1', 'b#': "''", 'c#': 'true', 'd#': "['']", 'e#': '1', 'f#': 'true' };
  const properties = Object.entries({ ...shared, ...own, ...changes }).filter(([, value]) => value !== undefined);
  return `{ ${properties.map(([key, value]) => `${key}: ${value}`).join(', ')} }`;
}

/**
 * One helper: `#` stands for the number of the use. type-fest has each under our name and with our arguments.
 * @typedef {object} Row
 * @property {string} type
 * @property {string} value
 * @property {string} [essentials] The same type in ts-essentials.
 * @property {string} [hotscript] The arguments of hotscript's `Call`.
 */

/** @type {Row[]} */
const rows = [
  {
    type: 'Simplify<Model# & { more: 1 }>',
    essentials: 'Prettify<Model# & { more: 1 }>',
    value: model({ more: '1' }),
  },
  {
    type: "Except<Model#, 'id' | 'b#'>",
    essentials: "StrictOmit<Model#, 'id' | 'b#'>",
    hotscript: "Objects.Omit<'id' | 'b#'>, Model#",
    value: model({ id: undefined, 'b#': undefined }),
  },
  { type: "DistributedOmit<Event#, 'id'>", value: "{ kind: 'move', at: '', move#: '' }" },
  { type: "DistributedPick<Event#, 'kind' | 'move#'>", value: "{ kind: 'move', move#: '' }" },
  {
    type: 'Merge<Model#, Patch#>',
    essentials: 'Merge<Model#, Patch#>',
    value: model({ name: '1', 'g#': 'true' }),
  },
  {
    type: "SetOptional<Model#, 'id' | 'b#'>",
    essentials: "MarkOptional<Model#, 'id' | 'b#'>",
    value: model({ id: undefined }),
  },
  { type: "SetRequired<Model#, 'email' | 'c#'>", essentials: "MarkRequired<Model#, 'email' | 'c#'>", value: model() },
  { type: "SetReadonly<Model#, 'name' | 'b#'>", essentials: "MarkReadonly<Model#, 'name' | 'b#'>", value: model() },
  { type: "SetNonNullable<Model#, 'note' | 'e#'>", value: model() },
  { type: 'Writable<Model#>', essentials: 'Writable<Model#>', hotscript: 'Objects.Mutable, Model#', value: model() },
  {
    type: "RequireAtLeastOne<Model#, 'email' | 'phone' | 'c#'>",
    essentials: "RequireAtLeastOne<Model#, 'email' | 'phone' | 'c#'>",
    value: model({ email: undefined }),
  },
  {
    type: "RequireExactlyOne<Model#, 'email' | 'phone' | 'c#'>",
    value: model({ email: undefined, 'c#': undefined }),
  },
  { type: "RequireAllOrNone<Model#, 'email' | 'phone' | 'c#'>", value: model() },
  {
    type: 'ConditionalPick<Model#, number>',
    essentials: 'PickProperties<Model#, number>',
    hotscript: 'Objects.PickBy<Library.Booleans.Extends<number>>, Model#',
    value: '{ id: 1, a#: 1 }',
  },
  { type: 'ValueOf<Model#>', essentials: 'ValueOf<Model#>', hotscript: 'Objects.Values, Model#', value: "['']" },
  { type: 'Entries<Model#>', value: "[['id', 1], ['b#', '']]" },
  { type: 'OptionalKeysOf<Model#>', essentials: 'OptionalKeys<Model#>', value: "'c#'" },
  { type: 'RequiredKeysOf<Model#>', essentials: 'RequiredKeys<Model#>', value: "'b#'" },
  { type: 'ReadonlyKeysOf<Model#>', essentials: 'ReadonlyKeys<Model#>', value: "'a#'" },
  { type: 'WritableKeysOf<Model#>', essentials: 'WritableKeys<Model#>', value: "'b#'" },
  { type: 'KeysOfUnion<Event#>', essentials: 'UnionKeys<Event#>', value: "'move#'" },
  {
    type: 'UnionToIntersection<{ a#: 1 } | { b#: 2 } | { c#: 3 } | { d#: 4 }>',
    essentials: 'UnionToIntersection<{ a#: 1 } | { b#: 2 } | { c#: 3 } | { d#: 4 }>',
    hotscript: 'Unions.ToIntersection, { a#: 1 } | { b#: 2 } | { c#: 3 } | { d#: 4 }',
    value: '{ a#: 1, b#: 2, c#: 3, d#: 4 }',
  },
  { type: "LiteralUnion<'a#' | 'b#', string>", value: "'other'" },
  { type: 'ArrayElement<Model#[]>', essentials: 'ElementOf<Model#[]>', value: model() },
  { type: 'NonEmptyTuple<Model#>', essentials: 'NonEmptyArray<Model#>', value: `[${model()}]` },
  { type: "TupleOf<#, 'a#'>['length']", value: '#' },
  { type: 'Promisable<Model#>', essentials: 'AsyncOrSync<Model#>', value: model() },
  { type: 'Arrayable<Model#>', essentials: 'ArrayOrSingle<Model#>', value: `[${model()}]` },
  { type: "Tagged<string, 'Id#'>", essentials: "Opaque<string, 'Id#'>", value: "'' as Result#" },
  { type: "UnwrapTagged<Library.Tagged<string, 'Id#'>>", value: "''" },
  { type: "RequireOneOrNone<Model#, 'email' | 'phone' | 'c#'>", value: model({ email: undefined, 'c#': undefined }) },
  {
    type: 'ConditionalExcept<Model#, number>',
    essentials: 'OmitProperties<Model#, number>',
    value: model({ id: undefined, 'a#': undefined }),
  },
  { type: 'Entry<Model#>', value: "['b#', '']" },
  { type: 'OverrideProperties<Model#, { b#: number }>', value: model({ 'b#': '1' }) },
  { type: "SetFieldType<Model#, 'name' | 'b#', number>", value: model({ name: '1', 'b#': '1' }) },
  {
    type: "RenameKeys<Model#, { id: 'key'; b#: 'text' }>",
    value: model({ id: undefined, 'b#': undefined, key: '1', text: "''" }),
  },
  { type: 'Spread<Model#, Partial<Patch#>>', value: model({ name: '1' }) },
  { type: 'NonEmptyObject<Partial<Patch#>>', value: '{ g#: true }' },
  { type: 'SingleKeyObject<{ a#: 1 }>', value: '{ a#: 1 }' },
  { type: 'OmitIndexSignature<Model# & Record<string, unknown>>', value: model() },
  { type: 'PickIndexSignature<Model# & Record<string, unknown>>', value: '{ other: 1 }' },
  { type: 'UnknownRecord', value: model() },
  { type: 'IsEmptyObject<Model#>', value: 'false' },
  { type: 'HasOptionalKeys<Model#>', value: 'true' },
  { type: 'HasRequiredKeys<Model#>', value: 'true' },
  { type: "GetTagMetadata<Library.Tagged<string, 'Id#', #>, 'Id#'>", value: '#' },
  { type: 'InvariantOf<Model#>', value: `${model()} as Result#` },
  { type: 'SharedUnionFields<Event#>', value: "{ id: 1, kind: 'move', at: '' }" },
  { type: 'AllUnionFields<Event#>', value: "{ id: 1, kind: 'move', at: '', move#: '' }" },
  { type: "TaggedUnion<'kind', { open: { a#: 1 }; edit: { b#: 2 }; close: {} }>", value: "{ kind: 'edit', b#: 2 }" },
  { type: "ExcludeStrict<Event#, { kind: 'open' }>['kind']", value: "'move'" },
  { type: "ExtractStrict<Event#, { kind: 'move' }>['kind']", value: "'move'" },
  { type: "UnionToTuple<keyof Model#>['length']", value: '12' },
  { type: "LiteralToPrimitive<'a#' | #>", value: "'other'" },
  { type: 'Constructor<{ a#: number }>', essentials: 'Newable<{ a#: number }>', value: 'class { a# = 1 }' },
  { type: 'AbstractConstructor<{ a#: number }>', value: 'class { a# = 1 }' },
];

/**
 * @param {string} library
 * @param {string} type
 * @param {string} value
 */
function program(library, type, value) {
  const use = `type Result# = Library.${type};\nconst value#: Result# = ${value};`;
  const body = Array.from({ length: uses }, (_, index) => `${subjects(index)}\n${use.replaceAll('#', `${index}`)}`);
  return `import type * as Library from '${library}';\n${body.join('\n')}`;
}

/** @type {import('../workload.js').Workload[]} */
const helpers = rows.map(({ type, value, essentials, hotscript }) => ({
  name: `${type.replace(/<.*/, '')}, ${uses} uses`,
  target: 1,
  single: true,
  programs: {
    [ours]: program(ours, type, value),
    'type-fest': program('type-fest', type, value),
    ...(essentials && { 'ts-essentials': program('ts-essentials', essentials, value) }),
    ...(hotscript && { hotscript: program('hotscript', `Call<Library.${hotscript}>`, value) }),
  },
}));

/**
 * @param {number} size
 * @param {(index: number) => string} write
 * @param {string} separator
 */
const list = (size, write, separator) => Array.from({ length: size }, (_, index) => write(index)).join(separator);

/** @type {Record<string, (size: number) => string>} */
const growing = {
  'Object helpers by keys': (size) => `
    type Wide = { ${list(size, (index) => `readonly key${index}?: ${index}`, '; ')} };
    declare const wide: Required<Wide>;
    const except: Library.Except<Wide, 'key0'> = wide;
    const merged: Library.Merge<Wide, { key0: number }> = wide;
    const optional: Library.SetOptional<Wide, 'key0'> = wide;
    const required: Library.SetRequired<Wide, 'key0'> = wide;
    const writable: Library.Writable<Wide, 'key0'> = wide;
    const keys: [Library.OptionalKeysOf<Wide>, Library.ReadonlyKeysOf<Wide>] = ['key0', 'key0'];`,
  'Union helpers by members': (size) => `
    type Many = ${list(size, (index) => `{ id: number; key${index}: ${index} }`, ' | ')};
    const omitted: Library.DistributedOmit<Many, 'id'> = { key0: 0 };
    const picked: Library.DistributedPick<Many, 'id'> = { id: 0 };
    const key: Library.KeysOfUnion<Many> = 'key0';
    const value: Library.UnionToIntersection<Many>['key0'] = 0;`,
  'TupleOf by length': (size) => `const tuple: Library.TupleOf<${size}, number> = [${list(size, String, ', ')}];`,
};

/** @type {import('../workload.js').Workload[]} */
const growth = Object.entries(growing).flatMap(([name, write]) =>
  Object.entries({ 'usual size': 30, 'ten times': 300 }).map(([label, size]) => ({
    name: `${name}, ${label}`,
    programs: { [ours]: `import type * as Library from '${ours}';\n${write(size)}` },
  })),
);

export default [...helpers, ...growth];

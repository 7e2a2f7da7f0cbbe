// Values are generated with their types, and the oracle is what `JSON.stringify` really returns for them.
import fc from 'fast-check';

/** `isVague` marks a value whose type cannot say that a key is written. */
const known = (type, value, isVague = false) => ({ type, value, isVague });

const atoms = fc.constantFrom(
  ...[known("'a'", 'a'), known('1', 1), known('true', true), known('null', null), known('1e999', Infinity)],
  ...[known('undefined', undefined), known('symbol', Symbol()), known('(() => 1)', () => 1)],
  ...[known('String', Object('a')), known('Number', Object(1)), known('Boolean', Object(true))],
  ...[
    known('Symbol', Object(Symbol())),
    known('Date', new Date(0)),
    known('URL', new URL('a:b')),
    known('RegExp', /a/),
  ],
  ...[known('Map<1, 1>', new Map([[1, 1]])), known('Set<1>', new Set([1])), known('WeakMap<{}, 1>', new WeakMap())],
  ...[known('Promise<1>', Promise.resolve(1)), known('ArrayBuffer', new ArrayBuffer(1))],
  ...[known('DataView', new DataView(new ArrayBuffer(1))), known('Uint8Array', new Uint8Array(2), true)],
  ...[known('TypeError', new TypeError('a', { cause: 1 })), known('AggregateError', new AggregateError([1], 'a'))],
  known('Error & { status: 1 }', Object.assign(new Error('a'), { status: 1 })),
  ...[known('DOMException', new DOMException('a')), known('Blob', new Blob(['a'])), known('File', new File([], 'a'))],
  known("File & { path: 'a' }", Object.assign(new File([], 'a'), { path: 'a' })),
  ...[known('Headers', new Headers({ a: '1' })), known('URLSearchParams', new URLSearchParams('a=1'))],
  ...[known('AbortController', new AbortController()), known('AbortSignal', new AbortController().signal)],
  ...[known('Response', new Response('a')), known('Request', new Request('a:b')), known('FormData', new FormData())],
  ...[known('ReadableStream', new ReadableStream()), known('TextEncoder', new TextEncoder())],
  known('{ on: 1; valueOf(): boolean }', { on: 1, valueOf: () => true }),
  known("lattice.Tagged<[1, Date], 'Pair'>", [1, new Date(0)]),
);

const joined = (parts, type, value) =>
  known(
    type,
    value,
    parts.some(({ isVague }) => isVague),
  );

const { sample } = fc.letrec((tie) => ({
  sample: fc.oneof(
    { maxDepth: 3, withCrossShrink: true },
    atoms,
    fc.array(tie('sample'), { maxLength: 3 }).map((items) =>
      joined(
        items,
        `[${items.map(({ type }) => type)}]`,
        items.map(({ value }) => value),
      ),
    ),
    tie('sample').map((item) => known(`(${item.type})[]`, [item.value], true)),
    fc.dictionary(fc.constantFrom('a', 'b', '0', 'size'), tie('sample')).map((fields) => {
      const entries = Object.entries(fields);
      const type = `{ id: 1; ${entries.map(([key, field]) => `${key}: ${field.type}`).join('; ')} }`;
      return joined(Object.values(fields), type, {
        id: 1,
        ...Object.fromEntries(entries.map(([key, { value }]) => [key, value])),
      });
    }),
    // What `toJSON` returns is not converted by its own `toJSON`, so it is put in a list.
    fc
      .tuple(tie('sample'), fc.constantFrom('', 'key: string', 'key: string, depth: number'))
      .map(([item, parameters]) =>
        joined([item], `{ hidden: 1; toJSON(${parameters}): [${item.type}] }`, {
          hidden: 1,
          toJSON: () => [item.value],
        }),
      ),
  ),
}));

/** The type of some JSON, with each primitive widened. */
function typeOfJson(json) {
  if (Array.isArray(json)) return `[${json.map(typeOfJson)}]`;
  if (json === null) return 'null';
  if (typeof json !== 'object') return typeof json;
  return `{ ${Object.entries(json)
    .map(([key, value]) => `'${key}': ${typeOfJson(value)}`)
    .join('; ')} }`;
}

export default {
  'Jsonify admits what JSON.stringify writes, and promises each key that it writes': sample.map(
    ({ type, value, isVague }) => {
      const text = JSON.stringify([value]);
      const promised = isVague ? 'lattice.JsonValue' : typeOfJson(JSON.parse(text));
      return `type Wire = lattice.Jsonify<[${type}]>; ${text} satisfies Wire; true satisfies Within<Wire, ${promised}>;`;
    },
  ),
  'Jsonify refuses what JSON.stringify throws on': fc
    .constantFrom(known('bigint', 1n), known('BigInt', Object(1n)), known('{ toJSON(): 1n }', { toJSON: () => 1n }))
    .map(({ type, value }) => `true satisfies Identical<Refused<lattice.Jsonify<${type}>>, ${throws(value)}>;`),
};

function throws(value) {
  try {
    return typeof JSON.stringify(value) !== 'string';
  } catch {
    return true;
  }
}

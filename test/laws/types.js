// Generates types as text. `Self` stands for the type being declared, so a sample may be recursive.
import fc from 'fast-check';

/** What the generated types refer to. */
export const declarations = `
  enum Level { Low, High }
  enum Mode { Read = 'a', Write = 'b' }
  type Brand<T, Name> = T & { readonly brand: Name };
  type Json = string | number | null | Json[] | { [key: string]: Json };
  interface Tree { a: number; b?: Tree; c: Tree[] }
  class Account { a = 1; b(): void {} }
  type Expression = number | Call | Lambda;
  interface Call { a: 'call'; b: Expression; c: Expression[] }
  interface Lambda { a: 'lambda'; b?: Statement[] }
  type Statement = null | { a: 'return'; b?: Expression } | { a: 'if'; b: Call | Lambda; c: Statement };`;

/** Each type, followed by types within it. */
const families = [
  ['string', "'a'", '`a${string}`', '`${number}px`', "Brand<string, 'x'>", "Brand<'a', 'y'>", 'Mode', 'Mode.Read'],
  ['number', '0', '1', "Brand<number, 'x'>", 'Level', 'Level.Low'],
  ['boolean', 'true', "Brand<true, 'x'>"],
  ['null'],
  ['undefined'],
  ["'a'", 'Mode.Read', "Brand<'a', 'x'>"],
  ["'b'"],
  ['1', 'Level.High'],
  ['true'],
  ['bigint', '1n', "Brand<bigint, 'x'>"],
  ['symbol', "Brand<symbol, 'x'>"],
  ['void', 'undefined'],
  ['`a${string}`', "'a'", "'ab'", '`ab${string}`'],
  ['`${string}b`', "'ab'", '`a${string}b`'],
  ["Brand<string, 'x'>", "Brand<'a', 'x'>"],
  ["{ readonly brand: 'x' }", "Brand<string, 'x'>", "Brand<Date, 'x'>"],
  ['Level', 'Level.Low'],
  ['Mode', 'Mode.Write'],
  ['Date', "Brand<Date, 'x'>"],
  ['Error', 'TypeError'],
  ['Account'],
  ['Tree'],
  ['Json', "'a'", '{ a: 1[] }'],
  ['Expression', 'Call', 'Lambda', '1'],
  ['Statement', "{ a: 'return'; b: Call }"],
  ['AbortSignal'],
  ['Headers'],
  ['RequestInit', '{ body: Blob }'],
  ['Blob', 'File'],
  ['FileList'],
  ['ArrayBufferView', 'Uint8Array'],
  ['Element', 'HTMLInputElement'],
  ['DOMException', 'OverconstrainedError'],
  ['PromiseLike<1>', 'Promise<1>'],
  ['{}', 'string', 'Tree'],
  ['unknown', 'undefined', 'Tree', '1'],
];

/**
 * Families for a property only: as a whole type, these are beyond most laws. A `never` in the place of another type would
 * leave no value, and so fit everything.
 */
const extremes = [['any', '1', 'undefined'], ['unknown', 'any', 'null'], ['never']];

/** A type, and one that is usually within it. Assignability decides whether it is. */
const leaf = fc
  .constantFrom(...families)
  .chain((family) => fc.record({ wide: fc.constant(family[0]), narrow: fc.constantFrom(...family) }));

const both = (write) => (parts) => ({
  wide: write(...parts.map(({ wide }) => wide)),
  narrow: write(...parts.map(({ narrow }) => narrow)),
});

const keys = ['a', 'b', 'c', '0', 'length', "'x.y'"];

function objectOf(value) {
  const property = fc.record({ key: fc.constantFrom(...keys), value, optional: fc.boolean(), readonly: fc.boolean() });
  return fc
    .tuple(fc.uniqueArray(property, { minLength: 1, maxLength: 3, selector: ({ key }) => key }), fc.boolean())
    .map(([properties, fuller]) => {
      const write = (side, full) =>
        properties.map(
          ({ key, value, optional, readonly }) =>
            `${readonly ? 'readonly ' : ''}${key}${optional && !full ? '?' : ''}: ${value[side]}`,
        );
      const narrow = [...write('narrow', fuller), ...(fuller ? ['more: 1'] : [])];
      return { wide: `{ ${write('wide', false).join('; ')} }`, narrow: `{ ${narrow.join('; ')} }` };
    });
}

const unary = [
  (item) => `(${item})[]`,
  (item) => `readonly (${item})[]`,
  (value) => `{ [key: string]: ${value} }`,
  (value) => `{ [key: number]: ${value} }`,
  (result) => `(() => ${result})`,
  (item) => `Set<${item}>`,
  (value) => `ReadonlyMap<string, ${value}>`,
  (value) => `Promise<${value}>`,
];

const binary = [
  (first, second) => `[${first}, ${second}]`,
  (first, second) => `readonly [${first}, (${second})?]`,
  (first, rest) => `[${first}, ...Array<${rest}>]`,
  (rest, last) => `[...Array<${rest}>, ${last}]`,
];

const applied = (forms, ...parts) =>
  fc.tuple(fc.constantFrom(...forms), ...parts).map(([form, ...chosen]) => both(form)(chosen));

export const pair = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 3, withCrossShrink: true },
    { arbitrary: leaf, weight: 3 },
    { arbitrary: objectOf(tie('member')), weight: 4 },
    { arbitrary: applied(unary, tie('any')), weight: 2 },
    { arbitrary: applied(binary, tie('any'), tie('any')), weight: 1 },
    {
      weight: 2,
      arbitrary: fc.tuple(tie('any'), tie('any'), fc.boolean()).map(([left, right, whole]) => ({
        wide: `${left.wide} | ${right.wide}`,
        narrow: whole ? `${left.narrow} | ${right.narrow}` : left.narrow,
      })),
    },
  ),
  member: fc.oneof(
    { arbitrary: tie('any'), weight: 8 },
    fc.constantFrom('Self', 'Self[]', 'Self | null').map((text) => ({ wide: text, narrow: text })),
    fc.constantFrom(...extremes.flatMap(([wide, ...others]) => [wide, ...others].map((narrow) => ({ wide, narrow })))),
  ),
})).any;

export const type = pair.map(({ wide }) => wide);

/** Up to four layers that keep an object's keys restricted, around a `HOLE`. */
export const layers = fc
  .array(
    fc.constantFrom(
      '{ a: HOLE }',
      '{ a?: HOLE; b: Subject }',
      'Array<HOLE>',
      'readonly [1, HOLE]',
      '[...Date[], HOLE]',
      '{ [key: string]: HOLE }',
      'HOLE | null',
      '{ tag: 1; a: HOLE } | { tag: 2; a: { added: 1 }; added: 1 }',
      'Map<string, HOLE>',
      'Promise<HOLE>',
    ),
    { maxLength: 4 },
  )
  .map((chosen) => chosen.reduce((outer, inner) => outer.replace('HOLE', `(${inner})`), 'HOLE'));

/** A constructor of one parameter. */
export const constructor = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 2, withCrossShrink: true },
    fc.constantFrom("'Array'", "'Identity'", "'Promise'", "'ReadonlySet'", 'Nullable', 'Handler', 'Wrapped'),
    type.map((text) => `Constant<${text.replaceAll('Self', 'Tree')}>`),
    fc.constantFrom("PartialApply<'Map', [string]>", "PartialApply<Flip<'Map'>, [Date]>"),
    fc.tuple(tie('any'), tie('any')).map(([outer, inner]) => `Compose<${outer}, ${inner}>`),
  ),
})).any;

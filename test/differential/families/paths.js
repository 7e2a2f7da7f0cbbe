import { refused, uses } from '../compare.js';

const ourNames = {
  PickDeep: 'DeepPick',
  OmitDeep: 'DeepOmit',
  SetRequiredDeep: 'DeepSetRequired',
  SetNonNullableDeep: 'DeepSetNonNullable',
};

const declarations = `
  type Row = { a?: 1 | null; readonly b: 2 };
  type Flat<T> = T extends Date ? T : { [K in keyof T]: Flat<T[K]> };
  type Texts<T> = Extract<T, string>;
  type Sub<T> = { top: 0; x: T };`;

/** Ways to hold a `Row` under the key `x`, each with the path to it. */
const holders = [
  ['Sub<Row>', 'x'],
  ['Partial<Sub<Row>>', 'x'],
  ['Readonly<Sub<Row>>', 'x'],
  ['Sub<Row | null>', 'x'],
  ['Sub<Sub<Row>>', 'x.x'],
  ['Sub<Row & { c: Date }>', 'x'],
  ['Sub<Row[]>', 'x.${number}'],
  ['Sub<readonly Row[]>', 'x.${number}'],
  ['Sub<Row[][]>', 'x.${number}.${number}'],
  ['Sub<[Row]>', 'x.0'],
  ['Sub<[Row?]>', 'x.0'],
  ['Sub<{ 7: Row }>', 'x.7'],
  ['Sub<Record<string, Row>>', 'x.${string}'],
  ['Sub<Record<number, Row>>', 'x.${number}'],
];
const shapes = [
  ...holders.map(([type]) => type),
  'Row[]',
  '[Row, ...Row[]]',
  'Row | Sub<Row>',
  'unknown',
  'never',
  '{}',
];
const styles = [
  '{}',
  '{ leavesOnly: true }',
  '{ bracketNotation: true }',
  '{ leavesOnly: true; bracketNotation: true }',
];
const inBrackets = (path) => path.replace(/\.(\d+|\$\{number\})/g, '[$1]');

const pool = [
  ...uses('Paths', shapes, styles).map((use) => `Texts<${use}>`),
  ...holders.flatMap(([type, path]) => [
    ...uses(
      'Get',
      [type],
      [path, inBrackets(path)].map((to) => `\`${to.replace(/\$\{\w+\}/g, '0')}.b\``),
      ['{}', '{ strict: false }'],
    ),
    ...Object.keys(ourNames)
      .flatMap((name) => uses(name, [type], [`\`${path}.a\``, `'top' | \`${path}.b\``]))
      .map((use) => `Flat<${use}>`),
  ]),
];

const withX = (x, top = '') => `{ ${top}x: ${x} }`;
const [onlyA, onlyB] = ['{ a?: 1 | null }', '{ readonly b: 2 }'];
const underAnyKey = "'top' | 'x' | `x.${string}`";

const differences = [
  {
    reason: 'A pattern that ends in any string admits the longer ones already.',
    cases: ['{}', '{ bracketNotation: true }'].map((style) => [
      `Texts<Paths<Sub<Record<string, Row>>, ${style}>>`,
      underAnyKey,
      `${underAnyKey} | \`x.\${string}.\${'a' | 'b'}\``,
    ]),
  },
  {
    reason: 'Every path is a string, `depth` is the most segments, and under `any` every path exists.',
    cases: [
      ['Paths<{ 1: 1 }>', "'1'", "1 | '1'"],
      ['Paths<{ a: { b: 1 } }, { depth: 1 }>', "'a'", "'a.b'"],
      ['Paths<{ a: any }>', "'a' | `a.${string}`", "'a'"],
      ['Paths<any>', 'string', 'never'],
      ["Paths<{ 'a.b': 1 }>", 'never', "'a.b'"],
    ],
  },
  {
    reason: 'A number index signature may lack a key as any other may.',
    cases: ['x.0.b', 'x[0].b'].map((path) => [`Get<Sub<Record<number, Row>>, \`${path}\`, {}>`, '2 | undefined', '2']),
  },
  {
    reason: 'A wrong path says so, and a key may hold brackets.',
    cases: [
      ["Get<Row, 'c'>", "Violation<'no such key', 'c'>", 'unknown'],
      ["Get<Row | { c: 3 }, 'c'>", '3 | undefined', 'unknown'],
      ["Get<{ 'a[0]': 1 }, 'a[0]'>", '1', 'unknown'],
      ["OmitDeep<{ a: 1 }, 'c'>", refused, '{ a: 1 }'],
    ],
  },
  {
    reason: 'A value of `T` fits what is picked from it: `null`, `?` and the length of a tuple stay.',
    cases: [
      ['Flat<PickDeep<Sub<Row | null>, `x.a`>>', withX(`${onlyA} | null`), withX(onlyA)],
      [
        "Flat<PickDeep<Sub<Row | null>, 'top' | `x.b`>>",
        withX(`${onlyB} | null`, 'top: 0; '),
        withX(onlyB, 'top: 0; '),
      ],
      ['Flat<PickDeep<Sub<[Row?]>, `x.0.a`>>', withX(`[${onlyA}?]`), withX(`[${onlyA}]`)],
      [
        "Flat<PickDeep<Sub<[Row?]>, 'top' | `x.0.b`>>",
        withX(`[${onlyB}?]`, 'top: 0; '),
        withX(`[${onlyB}]`, 'top: 0; '),
      ],
      ["PickDeep<Sub<[Row, ...Row[]]>, 'x.0.b'>", withX(`[${onlyB}, ...unknown[]]`), withX(`[${onlyB}]`)],
    ],
  },
  {
    reason: 'A value of `T` fits what is left of it: an array may be empty, and an element may be missing.',
    cases: [
      ["Flat<OmitDeep<Row[], '0.a'>>", `${onlyB}[]`, `[${onlyB}, ...Row[]]`],
      ['Flat<OmitDeep<Sub<[Row?]>, `x.0.a`>>', withX(`[${onlyB}?]`, 'top: 0; '), withX('never', 'top: 0; ')],
      ["Flat<OmitDeep<Sub<[Row?]>, 'top' | `x.0.b`>>", withX(`[${onlyA}?]`), withX('never')],
    ],
  },
  {
    reason: 'The path asks for the key, at every index.',
    cases: [
      ["Flat<SetRequiredDeep<Record<string, 1>, 'a'>>", '{ [key: string]: 1; a: 1 }', '{ [key: string]: 1 }'],
      [
        'Flat<SetRequiredDeep<[{ a?: 1 }, ...{ a?: 1 }[]], `${number}.a`>>',
        '[{ a: 1 }, ...{ a: 1 }[]]',
        '[{ a?: 1 }, ...{ a: 1 }[]]',
      ],
    ],
  },
];

export default {
  types: ['Paths', 'Get', ...Object.keys(ourNames)],
  replacements: `import type { Paths, Get, ${Object.entries(ourNames)
    .map(([theirs, ours]) => `${ours} as ${theirs}`)
    .join(', ')} } from 'type-lattice';`,
  page: 'docs/paths.md',
  declarations,
  pool,
  differences,
};

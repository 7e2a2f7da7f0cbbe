import { asItIs, growthByWords, inTurn, phrases, repeatedUse, snake } from '../repeated-use.js';

/** @typedef {import('../repeated-use.js').Row} Row */

/** @type {Row[]} */
const rows = [
  {
    type: 'JsonValue',
    cases: phrases.map((words) => [[], { [snake(words)]: [words, { count: words.length, next: null }] }]),
    essentials: asItIs,
  },
  ...['Jsonifiable', 'StructuredCloneable'].map((type) => ({
    type,
    cases: phrases.map(
      (words) => /** @type {Row['cases'][number]} */ ([[], { [snake(words)]: [words, { next: null }] }]),
    ),
  })),
  {
    type: 'Jsonify',
    cases: inTurn(
      [['{ at: Date; #?: string; save(): void }'], { at: '' }],
      [["{ rows: { at: Date | null; kind: '#' | 0 }[]; note: string | undefined }"], { rows: [{ at: null, kind: 0 }] }],
      [["[Date, '#' | null]"], ['', null]],
    ),
  },
];

const growth = growthByWords({
  Jsonify: (words) => [
    [`{ ${words.map((word) => `${word}: { at: Date }`)} }`],
    Object.fromEntries(words.map((word) => [word, { at: '' }])),
  ],
});

export default [...rows.map(repeatedUse), ...growth];

import fc from 'fast-check';
import { claim } from '../laws.js';
import { type } from '../types.js';

// Few characters a sample, so that words share prefixes. ǅ is title case, and 𐐨 a cased letter of two code units.
const listed = [...'abzAZ0_- éÉßжЖσςΣİı'];
const unlisted = [...'բԲ日本אǅ'];
const astral = [...'😀😁𐐨'];

/** Words, starts of prefix patterns, and texts to try, some of them a step away from a word. */
const samplesOver = (characters) =>
  fc.uniqueArray(fc.constantFrom(...characters), { minLength: 2, maxLength: 5 }).chain((alphabet) => {
    const text = (minLength) => fc.string({ unit: fc.constantFrom(...alphabet), minLength, maxLength: 3 });
    return fc
      .record({
        words: fc.array(text(0), { minLength: 1, maxLength: 3 }),
        starts: fc.oneof({ arbitrary: fc.constant([]), weight: 4 }, fc.array(text(1), { maxLength: 1 })),
        texts: fc.array(text(0), { minLength: 6 }),
      })
      .map(({ words, starts, texts }) => ({
        words: words.filter((word) => !starts.some((start) => word.startsWith(start))),
        starts,
        texts: [...texts, ...[...words, ...starts].flatMap((word) => [word, word + texts[0]])],
      }));
  });

const union = (texts) => ['never', ...texts.map((text) => JSON.stringify(text))].join(' | ');
const wordsType = ({ words, starts }) => [union(words), ...starts.map((start) => `\`${start}\${string}\``)].join(' | ');
const isLeftOut = (text, { words, starts }) => words.includes(text) || starts.some((start) => text.startsWith(start));

const isUpper = (character) => character === character.toUpperCase();
const isLower = (character) => character === character.toLowerCase();
const caseOf = (character) => `${isUpper(character)} ${isLower(character)}`;

/** The exception that the doc comment of StringExcept states. */
function cannotAdmit(text, { words, starts }) {
  const all = [...words, ...starts];
  const turn = [...text].findIndex((_, index) => !all.some((word) => word.startsWith(text.slice(0, index + 1))));
  if (turn < 0 || listed.includes(text[turn])) return false;
  const prefix = text.slice(0, turn);
  const next = all.filter((word) => word.startsWith(prefix) && word !== prefix).map((word) => word[turn]);
  const isBlocked =
    text[turn] === 'ǅ' || next.some((other) => caseOf(other) === caseOf(text[turn]) || caseOf(other) === caseOf('0'));
  const isRescued = [...text.slice(turn)].some((later) => listed.includes(later) && !all.join('').includes(later));
  return isBlocked && (starts.some((start) => start.startsWith(prefix)) || !isRescued);
}

/** The claim that of these texts a type admits just those. */
const admits = (name, texts, admitted) => `Mutual<Extract<${union(texts)}, ${name}>, ${union(admitted)}>`;

export default {
  'StringExcept admits just the strings that it says': samplesOver([...listed, ...unlisted]).map((sample) => {
    const admitted = sample.texts.filter((text) => !isLeftOut(text, sample) && !cannotAdmit(text, sample));
    return claim({ Others: `lattice.StringExcept<${wordsType(sample)}>` }, admits('Others', sample.texts, admitted));
  }),
  'StringExcept and Not admit no word, even of two code units': samplesOver([...astral, ...'aA日']).map((sample) => {
    const leftOut = sample.texts.filter((text) => isLeftOut(text, sample));
    return claim({ Words: wordsType(sample) }, admits('lattice.StringExcept<Words> | lattice.Not<Words>', leftOut, []));
  }),
  'one StringExcept fits another just when it leaves out all that the other does': samplesOver(listed).map(
    ({ words, texts: [word] }) =>
      claim(
        { Some: `lattice.StringExcept<${union(words)}>` },
        `Identical<Within<Some, lattice.StringExcept<${union([word])}>>, ${words.includes(word)}>`,
      ),
  ),
  'WithRest gives the known keys their type, and every other key the rest': fc
    .tuple(fc.shuffledSubarray(['', 'a', 'ab', 'a_b', 'A', 'a1', 'é'], { minLength: 2, maxLength: 2 }), type)
    .map(([[known, other], T]) =>
      claim(
        { T, Row: `lattice.WithRest<{ '${known}': T }, 'rest'>` },
        `Identical<Row['${known}'], T>`,
        `Within<{ '${known}': T; '${other}': 'rest' }, Row>`,
        `No<Within<{ '${known}': T; '${other}': 'other' }, Row>>`,
      ),
    ),
  'Including is plain T to a caller': fc
    .tuple(type, type)
    .map(([T, Lower]) => claim({ T, Lower }, 'Identical<lattice.Including<T | Lower, Lower>, T | Lower>')),
};

// The template of the overloads of `pipe`, `flow` and `compose`: one signature for each number of steps.
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from './paths.js';

/** The most steps that a signature takes. */
export const stepLimit = 20;

/** @param {number} count */
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

/**
 * What all three have for so many steps: a type parameter for each result, and a parameter for each step but the first.
 * @param {number} count
 * @param {(result: string) => string} passOn How a step that another follows writes its result.
 */
function chain(count, passOn) {
  const results = upTo(count).map((step) => `Result${step}`);
  const outputs = results.map((result, index) => (index < count - 1 ? passOn(result) : result));
  const laterSteps = upTo(count)
    .slice(1)
    .map((step) => `step${step}: (value: StepInput<Result${step - 1}, Unset>) => ${outputs[step - 1]}`);
  return { results, firstOutput: outputs[0], laterSteps, unset: count > 1 ? ['Unset = never'] : [] };
}

/** @param {number} count */
function piping(count) {
  const { results, firstOutput, laterSteps, unset } = chain(count, (result) => `StepOutput<${result}, Unset>`);
  const parameters = [
    'value: PipedValue<Value, Given>',
    `step1: (value: Value | PipedMisfit<Value, Given>) => ${firstOutput}`,
    ...laterSteps,
  ];
  return `<${['Value', ...results, 'Given = Value', ...unset]}>(${parameters}): Result${count};`;
}

/**
 * @param {number} count
 * @param {(steps: string[]) => string[]} order Takes the steps as they run, and gives them as they are written.
 */
function joining(count, order) {
  // With a `StepOutput`, a generic step that follows an `unknown` result would make the joined function generic.
  const { results, firstOutput, laterSteps, unset } = chain(count, (result) => result);
  const parameters = order([`step1: (...args: Args) => ${firstOutput}`, ...laterSteps]);
  return `<${['Args extends unknown[]', ...results, ...unset]}>(${parameters}): (...args: Args) => Result${count};`;
}

/** The signatures of the interface in each file. */
export const ladders = {
  'src/function/pipe-function.ts': ['<Value>(value: Value): Value;', ...upTo(stepLimit).map(piping)],
  'src/function/flow-function.ts': upTo(stepLimit).map((count) => joining(count, (steps) => steps)),
  'src/function/compose-function.ts': upTo(stepLimit).map((count) => joining(count, (steps) => steps.toReversed())),
};

const notice = '// Generated from here on by `npm run ladders`. Edit scripts/support/ladders.js instead.';

/**
 * A file's text with these signatures as the body of its interface. What comes before the interface is kept.
 * @param {string} text
 * @param {string[]} signatures
 * @returns {Promise<string>}
 */
export async function withSignatures(text, signatures) {
  const head = /^[^]*^export interface \w+ \{$/m.exec(text)?.[0];
  if (!head) throw new Error('A file of overloads must end with an exported interface.');
  const style = await resolveConfig(join(root, 'src/index.ts'));
  return format([head, notice, ...signatures, '}'].join('\n'), { ...style, parser: 'typescript' });
}

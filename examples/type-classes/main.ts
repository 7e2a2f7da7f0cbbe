import type { Monad, PartialApply } from 'type-lattice';
import { none, options, some } from './option.js';
import { type Result, resultBifunctor, resultMonad } from './result.js';
import { arrays, promises } from './standard.js';
import { traverse } from './traverse.js';

function show(label: string, value: unknown) {
  console.log(`${label}: ${JSON.stringify(value)}`);
}

const half = (n: number) => (n % 2 === 0 ? some(n / 2) : none);

function parse(text: string): Result<Error, number> {
  return /^\d+$/.test(text)
    ? { ok: true, value: Number(text) }
    : { ok: false, failure: new Error(`"${text}" is no number`) };
}

const results: Monad<PartialApply<'Result', [Error]>> = resultMonad();

function sumOf(texts: string[]) {
  const numbers = traverse(results)(texts, parse);
  return resultBifunctor.bimap(
    numbers,
    (error) => error.message,
    (all) => arrays.reduce(all, 0, (sum, n) => sum + n),
  );
}

show(
  'Array',
  traverse(arrays)([1, 2], (n) => [n, -n]),
);
show('Promise', await traverse(promises)(['a', 'b'], async (letter) => letter.toUpperCase()));
show('Option, all even', traverse(options)([2, 4], half));
show('Option, one odd', traverse(options)([2, 3], half));
show('Result, all numbers', sumOf(['1', '2']));
show('Result, one word', sumOf(['1', 'two']));

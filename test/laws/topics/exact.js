import fc from 'fast-check';
import { claim } from '../laws.js';
import { layers, type } from '../types.js';

export default {
  'a type is Exact to itself, and to a copy of itself': type.map((text) =>
    claim({ T: text, Copy: text }, 'Within<T, lattice.Exact<T, T>>', 'Within<T, lattice.Exact<T, Copy>>'),
  ),
  'a type is not Exact with a key added': fc
    .tuple(type, layers, fc.constantFrom('added', 'added?'))
    .map(([text, around, key]) =>
      claim(
        {
          Subject: text,
          Shape: around.replace('HOLE', '{ a: Subject }'),
          T: around.replace('HOLE', `{ a: Subject; ${key}: 1 }`),
        },
        "Within<lattice.Exact<T, Shape>, Violation<'unexpected key', 'added'>>",
      ),
    ),
};

import fc from 'fast-check';
import { claim } from '../laws.js';
import { type } from '../types.js';

// The compiler reads a parameter that admits `void` as optional.
const parameter = type.filter((text) => !text.includes('void'));
const signature = fc.constantFrom('(a: T) => T', '(this: Date, a: T, b?: 1) => T', '(a: T, ...b: T[]) => T');
const onFunction = (...claims) =>
  fc.tuple(parameter, parameter, signature).map(([T, X, F]) => claim({ T, X, F }, ...claims));

export default {
  'SetReturnType, Asyncify and SetParameterType change one part of a signature': onFunction(
    'Identical<ReturnType<lattice.SetReturnType<F, X>>, X>',
    'Identical<lattice.SetReturnType<lattice.Asyncify<F>, T>, F>',
    'Identical<Parameters<lattice.SetParameterType<F, [X]>>[0], X>',
    'Identical<lattice.SetParameterType<lattice.SetParameterType<F, [X]>, { 0: T }>, F>',
  ),
  'a Class is an AbstractClass, and Mixed adds an object to its instances': fc
    .tuple(type, type)
    .map(([T, X]) =>
      claim(
        { T, X, Made: 'lattice.Class<{ own: T }, [X]>', Both: 'lattice.Mixed<[{ added: X }, Made]>' },
        'Within<Made, lattice.AbstractClass<{ own: T }, [X]>>',
        'Within<Both, lattice.Class<{ own: T; added: X }, [X]>>',
      ),
    ),
};

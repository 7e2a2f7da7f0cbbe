import fc from 'fast-check';
import { claim } from '../laws.js';
import { constructor, type } from '../types.js';

const container = fc.constantFrom('Array', 'ReadonlyArray', 'Set', 'ReadonlySet', 'Map', 'Promise', 'Iterable');

export default {
  'KindOf and KindArgs undo Kind': fc
    .tuple(container, type)
    .map(([name, T]) =>
      claim(
        { T, Made: `Kind<'${name}', T, Date>` },
        `Identical<lattice.KindOf<Made>, '${name}'>`,
        'Mutual<lattice.KindArgs<Made>[0], T>',
      ),
    ),
  'KindOf refuses a type, or finds a constructor whose result admits it': type.map((T) =>
    claim(
      { T, Name: 'Extract<lattice.KindOf<T>, lattice.TypeConstructor>', Args: 'lattice.KindArgs<T>' },
      'Implies<No<Refused<lattice.KindOf<T>>>, Within<T, Kind<Name, any, any, any>>>',
      'Identical<Refused<lattice.KindOf<T>>, Refused<Args>>',
    ),
  ),
  'a constructor is within Returning of itself': constructor.map((F) =>
    claim({ F: `Compose<'Array', ${F}>` }, 'Within<F, lattice.Returning<F>>'),
  ),
};

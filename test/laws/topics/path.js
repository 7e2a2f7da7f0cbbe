import { onType } from '../laws.js';

export default {
  'every path in brackets passes ValidPath and has a Get': onType(
    'Within<WrongPaths<T, lattice.Paths<T, { bracketNotation: true }>>, never>',
  ),
  'every path to a leaf is one of Paths': onType('Within<lattice.Paths<T, { leavesOnly: true }>, lattice.Paths<T>>'),
};

import type { Kind } from 'type-lattice';

export const weak: Kind<'WeakRef', Date> = 0;

import type { Kind } from 'type-lattice';

declare module 'type-lattice' {
  interface KindRegistry<A, B, C, D> {
    FromEsm: { fromEsm: A };
  }
}

// The other kind of module registers this one.
export const shared: Kind<'FromCjs', number> = { fromCjs: 1 };
// @ts-expect-error the wrong argument
export const wrong: Kind<'FromCjs', string> = shared;

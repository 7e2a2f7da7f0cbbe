import type { Kind } from 'type-lattice';

declare module 'type-lattice' {
  interface KindRegistry<A, B, C, D> {
    FromCjs: { fromCjs: A };
  }
}

// The other kind of module registers this one.
export const shared: Kind<'FromEsm', number> = { fromEsm: 1 };
// @ts-expect-error the wrong argument
export const wrong: Kind<'FromEsm', string> = shared;

import { expectTypeOf } from 'expect-type';
import type { DeepPartial, Exact, IntRange, Violation } from 'type-lattice';
import type { A, AZ, Verdict } from './verdict.js';

// An identical pair is not entered, wherever it lies.
type Loosened<T> = T extends Function ? T : T extends object ? { [K in keyof T]?: Loosened<T[K]> } : T;
type Icon = Loosened<HTMLImageElement>;
expectTypeOf<Verdict<{ icon: Icon }, { icon?: Icon | null; size?: 1 }>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<{ icon: Icon; z: 1 }, { icon: Icon }>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<MouseEvent, DeepPartial<MouseEvent>>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<MouseEvent, DeepPartial<UIEvent>>>().toEqualTypeOf<Exclude<keyof MouseEvent, keyof UIEvent>>();
expectTypeOf<Verdict<{ body: Uint8Array }, { body: ArrayBufferView | A }>>().toEqualTypeOf<'exact'>();

// Members of two large unions find each other by their tags.
type Kind = IntRange<0, 60>;
type Message<Body> = { [N in Kind]: { kind: N; level: N extends 0 ? 'low' : 'high'; body: Body } }[Kind];
expectTypeOf<Verdict<Message<{ a: 1 }>, Message<A>>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<{ kind: 7 | 8; level: 'high'; body: AZ }, Message<A>>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<{ k: 'a'; z: 1 }, { k: 'a' } | { k: 'b' } | { k: string; z: 1 }>>().toEqualTypeOf<'exact'>();
expectTypeOf<
  Verdict<{ k: 'a1'; z: 1 }, { k: 'a1' } | { k: 'b' } | { k: `a${string}`; z: 1 }>
>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<{ k: 'a'; z: 1 }, { k: 'a' } | { k: 'b' } | { k: any; z: 1 }>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<{ k: 1; z: 1 }, { k: 1 } | { k: 2 } | { k: number; z: 1 }>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<{ k: 'a'; z: 1 }, { k?: 'a' } | { k?: 'b'; z: 1 }>>().toEqualTypeOf<'z'>();
expectTypeOf<Verdict<{ k: any; z: 1 }, { k: 'a' } | { k: 'b' }>>().toEqualTypeOf<'z'>();

// Entities whose relations may each point at one of two, which have the same keys.
type Ring = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 0];
type Entity<N extends number, Last> = {
  id: number;
  data?: N extends 15 ? Last : A;
  owner?: Entity<Ring[N], Last> | Entity<Ring[Ring[N]], Last>;
};
expectTypeOf<Verdict<Entity<0, { a: 1 }>, Entity<0, A>>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<Entity<0, AZ>, Entity<0, A>>>().toEqualTypeOf<'z'>();

// A choice that is settled only far down. The keys of a way not taken are not named.
type Far<End> = { p: { q: { r: { s: End } } } };
expectTypeOf<Verdict<Far<{ a: 1; z: 1 }>, Far<A> | Far<AZ>>>().toEqualTypeOf<'exact'>();
expectTypeOf<Verdict<Far<{ a: 1; y: 1; z: 1 }>, Far<A> | Far<AZ>>>().toEqualTypeOf<'y' | 'z'>();
expectTypeOf<
  Verdict<[Far<{ a: 1; z: 1 }>, Far<Far<{ a: 1; y: 1 }>>], [Far<A> | Far<AZ>, Far<Far<A>>]>
>().toEqualTypeOf<'y'>();

// Many entities with the same keys are finite. A type that grows in two directions is not.
type Peer<N extends Kind, Id> = { id: Id; n: N; to: PeerOf<N, Id>[] };
type PeerOf<N extends Kind, Id, Next = IntRange<0, 40>> = Next extends Kind ? Peer<Next, Id> : N;
expectTypeOf<Verdict<Peer<0, 1>, Peer<0, number>>>().toEqualTypeOf<'exact'>();
type Grow<T> = { left: Grow<[T]>; right: Grow<T[]>[] };
expectTypeOf<Verdict<Grow<1>, Grow<1>>>().toEqualTypeOf<'exact'>();
expectTypeOf<Exact<Grow<1>, Grow<number>>>().toEqualTypeOf<
  Violation<'makes new types without end, at', 'left' | 'right'> & Record<string, unknown>
>();

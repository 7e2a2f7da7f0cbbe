import { expectTypeOf } from 'expect-type';
import type { Get, Paths, ValidPath, Violation } from 'type-lattice';
import { some } from '../support.js';
import type { Colour, Json, Level, Money, Page, secret, Sku, Staff, Ten } from './fixtures.js';

type Refused<Message extends string, Detail> = string & Violation<Message, Detail>;

// Objects and unions.
expectTypeOf<Paths<{ a?: { b: 1 } | null; run(): void }>>().toEqualTypeOf<'a' | 'a.b' | 'run'>();
expectTypeOf<Paths<{ a: 1 } | { b: { c: 1 } } | string>>().toEqualTypeOf<'a' | 'b' | 'b.c'>();
expectTypeOf<Paths<{ 404: { a: 1 }; '': { b: 1 } }>>().toEqualTypeOf<'404' | '404.a' | '' | '.b'>();
expectTypeOf<Paths<{ a: 1; 'b.c': { d: 1 }; 1.5: 1; [secret]: 1 }>>().toEqualTypeOf<'a'>();
expectTypeOf<Paths<Record<Colour | Level, 1>>>().toEqualTypeOf<'red' | 'blue' | '0' | '1'>();

// Index signatures.
expectTypeOf<Paths<{ m: { [key: string]: { a: 1 } } }>>().toEqualTypeOf<'m' | `m.${string}`>();
expectTypeOf<Paths<Record<number, { a: 1 }>>>().toEqualTypeOf<`${number}` | `${number}.a`>();
expectTypeOf<Paths<{ id: 1; [key: `x-${string}`]: 1 }>>().toEqualTypeOf<'id' | `x-${string}`>();

// Arrays and tuples.
expectTypeOf<Paths<readonly { a: 1 }[]>>().toEqualTypeOf<`${number}` | `${number}.a`>();
expectTypeOf<Paths<[{ a: 1 }, { b: 1 }?]>>().toEqualTypeOf<'0' | '0.a' | '1' | '1.b'>();
expectTypeOf<Paths<[{ a: 1 }, ...{ b: 1 }[]]>>().toEqualTypeOf<'0.a' | `${number}` | `${number}.b`>();
expectTypeOf<Paths<[...{ a: 1 }[], { b: 1 }]>>().toEqualTypeOf<`${number}` | `${number}.a` | `${number}.b`>();
expectTypeOf<Paths<Page<1>>>().toEqualTypeOf<`${number}` | 'meta' | 'meta.total' | 'meta.next'>();
expectTypeOf<
  Paths<{ a: { b: 1 } }[] | { c: { d: 1 } }[]>
>().toEqualTypeOf<`${number}${'' | '.a' | '.a.b' | '.c' | '.c.d'}`>();
expectTypeOf<Paths<[]>>().toBeNever();

// Where paths end.
type Ends = Date | Sku | Uint8Array | HTMLElement | Map<1, 1> | ReadonlySet<1> | WeakMap<object, 1> | Promise<{ a: 1 }>;
expectTypeOf<Paths<{ end: Ends; run: { (): void; calls: 1 } }>>().toEqualTypeOf<'end' | 'run'>();
expectTypeOf<Paths<{ files: FileList; view: ArrayBufferView }>>().toEqualTypeOf<'files' | 'view'>();
expectTypeOf<Get<ArrayBufferView, 'byteLength'>>().toEqualTypeOf<Violation<'no such key', 'byteLength'>>();
expectTypeOf<Paths<{ price: Money }, { leaf: Money }>>().toEqualTypeOf<'price'>();
expectTypeOf<Paths<{ file: { name: string; size: number } }>>().toEqualTypeOf<'file' | 'file.name' | 'file.size'>();

// Depth.
type Chain = { n: Chain };
type Longest = Exclude<Paths<Chain, { depth: 20 }>, Paths<Chain, { depth: 19 }>>;
expectTypeOf<Paths<Chain, { depth: 2 }>>().toEqualTypeOf<'n' | 'n.n'>();
expectTypeOf<Paths<{ a: { b: 1 }[] }, { depth: 2 }>>().toEqualTypeOf<'a' | `a.${number}`>();
expectTypeOf<Exclude<Paths<Chain>, Paths<Chain, { depth: 7 }>>>().toEqualTypeOf<'n.n.n.n.n.n.n.n'>();
expectTypeOf<`${Longest}.`>().toEqualTypeOf<Ten<'n.n.'>>();
export const deepInCycle: Paths<Staff> = 'team.0.team.1.boss.team.2.id';
export const inJson: Paths<{ doc: Json }> = 'doc.a.0.b';
// @ts-expect-error no such key
export const wrongInCycle: Paths<Staff> = 'boss.boss.name';

// Ten ways back to itself: depth 3 opens 111 objects, depth 4 opens 1,111 and depth 5 opens 11,111.
interface Web extends Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'i' | 'j', Web> {
  extra: unknown;
}
export const lowered: Paths<Web> = 'a.b.c';
// @ts-expect-error past the lowered default
export const pastLowered: Paths<Web> = 'a.b.c.d';
export const askedFor: Paths<Web, { depth: 4 }> = 'a.b.c.d';
expectTypeOf<Paths<Web, { depth: 20 }>>().toEqualTypeOf<
  Refused<'too many paths: use ValidPath, or a depth of at most', 4>
>();

// Bad options.
// @ts-expect-error too shallow
export type Zero = Paths<Chain, { depth: 0 }>;
// @ts-expect-error too deep
export type TooDeep = Paths<Chain, { depth: 21 }>;
// @ts-expect-error not a whole number
export type Fraction = Paths<Chain, { depth: 1.5 }>;
// @ts-expect-error not a literal
export type AnyNumber = Paths<Chain, { depth: number }>;
// @ts-expect-error misspelt
export type Misspelt = Paths<Chain, { dept: 2 }>;
// @ts-expect-error misspelt, beside a known option
export type HalfMisspelt = Paths<Chain, { depth: 2; laef: Date }>;
// @ts-expect-error two depths
export type Either = Paths<Chain, { depth: 2 | 3 }>;
// @ts-expect-error every object would be a leaf
export type AllLeaves = Paths<Chain, { depth: 2; leaf: object }>;
type To<Depth extends number> = Paths<Chain, { depth: Depth }>;
type BadDepth<Depth> = Refused<'depth must be one integer from 1 to 20', Depth>;
expectTypeOf<To<1>>().toEqualTypeOf<'n'>();
expectTypeOf<To<-1>>().toEqualTypeOf<BadDepth<-1>>();
expectTypeOf<To<any>>().toEqualTypeOf<BadDepth<any>>();
expectTypeOf<To<never>>().toEqualTypeOf<BadDepth<never>>();
expectTypeOf<Paths<{ a: { b: Money } }, { depth: 3; leaf: Money }>>().toEqualTypeOf<'a' | 'a.b'>();
type Forwarded<T, Options> = Paths<T, Options>;
expectTypeOf<Forwarded<Chain, { depth: 1 }>>().toEqualTypeOf<'n'>();
type Whole<Extra> = Paths<{ a: Money }, { leaf: Extra }>;
expectTypeOf<Whole<Money>>().toEqualTypeOf<'a'>();

// Generic code.
declare function read<T, Path extends Paths<T>>(from: T, path: Path): Get<T, Path>;
export const forward = <T, Path extends Paths<T>>(from: T, path: Path): Get<T, Path> => read(from, path);
export const split = <T>(path: Paths<T>): string[] => path.split('.');
expectTypeOf(read(some<Staff>(), 'boss.id')).toEqualTypeOf<number | undefined>();

// any, never and unknown.
expectTypeOf<Paths<any>>().toEqualTypeOf<string>();
expectTypeOf<Paths<never>>().toBeNever();
expectTypeOf<Paths<unknown>>().toBeNever();
expectTypeOf<Paths<{ a: any; n: never; u: unknown }>>().toEqualTypeOf<'a' | `a.${string}` | 'n' | 'u'>();

// Every path listed is valid, and has a value. Each type is also tried under a key, where `string` hides no other path.
type Broken<T, Path> = Path extends string
  ? [Path, Extract<0 extends 1 & Get<T, Path> ? 'any' : Get<T, Path>, Violation>] extends [ValidPath<Path, T>, never]
    ? never
    : Path
  : never;
type BrokenPaths<T> = Broken<T, Paths<T>> | Broken<{ in?: T | null }, Paths<{ in?: T | null }>>;
expectTypeOf<Broken<Staff, 'id' | 'name'>>().toEqualTypeOf<'name'>();
expectTypeOf<BrokenPaths<Staff>>().toBeNever();
expectTypeOf<BrokenPaths<Json>>().toBeNever();
expectTypeOf<BrokenPaths<{ a: unknown } | { a: { b: { c: 1 } } } | { a: { b: unknown } }>>().toBeNever();
expectTypeOf<BrokenPaths<{ a: any } | { a: unknown } | { a: { b: 1 } }>>().toBeNever();
expectTypeOf<BrokenPaths<Record<string, unknown> | { a: { b: 1 } }>>().toBeNever();
expectTypeOf<BrokenPaths<{ [key: string]: { a: 1 }; known: { a: 1; b: 2 } }>>().toBeNever();
expectTypeOf<BrokenPaths<{ [key: string]: { a: 1 }; [key: number]: { a: 1; b: 2 } }>>().toBeNever();
expectTypeOf<BrokenPaths<{ [key: number]: { a: 1 }; 0: { a: 1; b: 2 }; name: { c: 1 } }>>().toBeNever();
expectTypeOf<BrokenPaths<Record<Sku | Uppercase<string> | `${number}px` | `a.${string}`, { a: 1 }>>>().toBeNever();
expectTypeOf<BrokenPaths<Record<number & { unit: 'id' }, { a: 1 }>>>().toBeNever();
expectTypeOf<BrokenPaths<Record<Colour | Level, { a: 1 }>>>().toBeNever();
expectTypeOf<
  BrokenPaths<{ '': { '': { a: 1 } }; 'a.b': { c: 1 }; a: { b: 1 }; '-1': 1; 1e21: { a: 1 } }>
>().toBeNever();
expectTypeOf<BrokenPaths<[{ a: 1 }, { b: 1 }?, ...{ c: 1 }[]] | [...{ d: 1 }[], { e: 1 }] | []>>().toBeNever();
expectTypeOf<BrokenPaths<Page<{ a: 1 }> | RegExpMatchArray | ([{ a: 1 }] & { tag: { b: 1 } })>>().toBeNever();
expectTypeOf<BrokenPaths<{ toString: { a: 1 }; constructor?: { b: 1 }; length: never }>>().toBeNever();
expectTypeOf<BrokenPaths<[unknown, ...{ a: 1 }[]]>>().toBeNever();
expectTypeOf<Get<[unknown, ...{ a: 1 }[]], `${number}.a`>>().toBeUnknown();
expectTypeOf<Get<[unknown, ...{ a: 1 }[]], '0.a'>>().toEqualTypeOf<Violation<'no such key', 'a'>>();

// Each pattern keeps to the paths of its own values.
type Providers = Paths<{ [key: `aws:${string}`]: { a: 1 }; [key: `gcp:${string}`]: { b: 1 } }>;
expectTypeOf<Extract<Providers, `aws:${string}.a`>>().not.toBeNever();
expectTypeOf<Extract<Providers, `aws:${string}.b`>>().toBeNever();

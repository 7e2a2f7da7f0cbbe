import { expectTypeOf } from 'expect-type';
import type {
  DeepMerge,
  DeepNonNullable,
  DeepPartial,
  DeepReadonly,
  DeepRequired,
  DeepWritable,
  IsEqual,
  LeafRegistry,
} from 'type-lattice';

/** The members of `T` that some transform looks into. */
type NotLeaves<T> = T extends unknown
  ? IsEqual<
      [
        DeepPartial<T>,
        DeepRequired<T>,
        DeepReadonly<T>,
        DeepWritable<T>,
        DeepNonNullable<T>,
        DeepMerge<{ other: 1 }, T>,
      ],
      [T, T, T, T, T, T]
    > extends true
    ? never
    : T
  : never;

declare enum Level {
  Low,
}
declare class Singleton {
  private constructor();
  static instance?: { id: number };
}
interface Overloaded {
  (value: string): { text: string };
  (value: number): { count: number };
  readonly cache?: { hits: number | null };
}

expectTypeOf<NotLeaves<string | 1 | bigint | boolean | symbol | Level | `id-${number}`>>().toBeNever();
expectTypeOf<NotLeaves<(string & { unit: { name: 'sku' } }) | (number & { flavour?: 'cents' })>>().toBeNever();
expectTypeOf<NotLeaves<Overloaded | (<T>(value: T) => T) | typeof Singleton | (abstract new () => {})>>().toBeNever();
expectTypeOf<NotLeaves<Function | Date | RegExp | (Date & { zone: { name: string } })>>().toBeNever();
expectTypeOf<NotLeaves<ArrayBuffer | SharedArrayBuffer | DataView | Uint8Array | BigInt64Array>>().toBeNever();
expectTypeOf<NotLeaves<WeakMap<object, { a: 1 }> | WeakSet<{ a: 1 }> | WeakRef<{ a: 1 }>>>().toBeNever();
expectTypeOf<NotLeaves<FinalizationRegistry<1> | { [Symbol.toStringTag]: 'Temporal.Instant' }>>().toBeNever();
expectTypeOf<NotLeaves<Blob | File | URL>>().toBeNever();
expectTypeOf<NotLeaves<Node | Text | Document | ShadowRoot | SVGElement | HTMLFormElement>>().toBeNever();

// Data with the fields of a leaf is not one.
type Fields<T> = { [K in keyof T as T[K] extends Function ? never : K]: T[K] };
type IsOpened<T> = {} extends DeepPartial<T> ? true : false;
expectTypeOf<IsOpened<Fields<File>>>().toEqualTypeOf<true>();
expectTypeOf<IsOpened<Fields<URL>>>().toEqualTypeOf<true>();
expectTypeOf<IsOpened<Fields<Node>>>().toEqualTypeOf<true>();
expectTypeOf<IsOpened<Fields<RegExp>>>().toEqualTypeOf<true>();
expectTypeOf<IsOpened<Location>>().toEqualTypeOf<true>();
expectTypeOf<IsOpened<{ buffer: ArrayBuffer; byteLength: number; byteOffset: number }>>().toEqualTypeOf<true>();
expectTypeOf<IsOpened<{ size: number; type: string; text(): string }>>().toEqualTypeOf<true>();
expectTypeOf<IsOpened<{ has(): boolean; delete(): boolean }>>().toEqualTypeOf<true>();
expectTypeOf<IsOpened<{ name: string; length: number; call(): void }>>().toEqualTypeOf<true>();
expectTypeOf<IsOpened<{ [Symbol.toStringTag]: 'Row'; id: number }>>().toEqualTypeOf<true>();
expectTypeOf<IsOpened<Date>>().toEqualTypeOf<false>();

// The package registers nothing itself.
expectTypeOf<LeafRegistry>().toEqualTypeOf<{}>();

import type { Primitive } from '../basic/primitive.js';
import type { Simplify } from '../basic/simplify.js';
import type { Callable } from '../internal/function/callable.js';
import type { IfAllNamed } from '../internal/key/if-all-named.js';
import type { NamedKey } from '../internal/key/named-key.js';
import type { NamedKeysOf } from '../internal/key/named-keys-of.js';
import type { KeyName, Spellings, TextNames } from '../internal/key/same-key.js';
import type { TagKey } from '../internal/key/tag-key.js';
import type { IsTop } from '../internal/union/is-top.js';
import type { KeysOfUnion } from '../key/keys-of-union.js';

/**
 * One object type with the properties that every member of a union has.
 *
 * @remarks
 * A property is optional or `readonly` if it is so in any member. Members that are no records stay beside the result:
 * primitives, functions, arrays, maps, sets, dates, regular expressions and promises.
 *
 * @typeParam Union - The union of object types.
 *
 * @example
 * ```ts
 * import type { SharedUnionFields } from 'type-lattice';
 *
 * type Shape = SharedUnionFields<{ kind: 'circle'; radius: number } | { kind: 'square'; side: number } | null>;
 * //=> { kind: 'circle' | 'square' } | null
 * ```
 *
 * @see {@link AllUnionFields}
 * @category Unions
 */
export type SharedUnionFields<Union> =
  IsTop<Union> extends true ? Union : Extract<Union, NoRecord> | SharedFields<Exclude<Union, NoRecord>>;

/**
 * One object type with the properties that any member of a union has. Those that some member lacks are optional.
 *
 * @remarks
 * A property is also optional or `readonly` if it is so in any member. Members that are no records stay beside the
 * result, as in {@link SharedUnionFields}.
 *
 * @typeParam Union - The union of object types.
 *
 * @example
 * ```ts
 * import type { AllUnionFields } from 'type-lattice';
 *
 * type Shape = AllUnionFields<{ kind: 'circle'; radius: number } | { kind: 'square'; side: number }>;
 * //=> { kind: 'circle' | 'square'; radius?: number; side?: number }
 * ```
 *
 * @category Unions
 */
export type AllUnionFields<Union> =
  IsTop<Union> extends true ? Union : Extract<Union, NoRecord> | AllFields<Exclude<Union, NoRecord>>;

type NoRecord =
  | Primitive
  | void
  | Callable
  | readonly unknown[]
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | WeakMap<never, unknown>
  | WeakSet<never>
  | Date
  | RegExp
  | Promise<unknown>;

type SharedFields<Records> =
  NoInfer<Records> extends never
    ? never
    : true extends IfAllNamed<PlainKeys<Records>>
      ? SameFields<Records, keyof Records>
      : Simplify<
          Pick<Records, keyof Records> &
            FieldsAt<Padded<Records>, Exclude<SharedNames<Records>, NamedKeys<keyof Records>>>
        >;

/** The keys of each member, or `string` for one with a number or an enum member for a key, which `keyof` may miss. */
type PlainKeys<Records> = Records extends unknown
  ? TextNames<keyof Records> extends keyof Records
    ? keyof Records
    : string
  : never;

type SameFields<Records, Keys extends keyof Records> = { [K in Keys]: Records[K] } & {};

type AllFields<Records> = [Records] extends [never]
  ? never
  : Simplify<
      SharedFields<Records> &
        Partial<FieldsAt<Padded<Records>, Exclude<NamedKeysOf<Records>, SharedNames<Records> | TagKey>>> &
        OtherSignatures<Records, Exclude<KeysOfUnion<Records>, NamedKeysOf<Records> | keyof Records>>
    >;

type NamedKeys<Key extends PropertyKey> = Key extends unknown ? NamedKey<Key> : never;

/** The properties that every member has or covers. `keyof` misses one that is spelled in two ways. */
type SharedNames<Records> =
  true extends IfAllNamed<PlainKeys<Records>>
    ? keyof Records
    : Exclude<NamedKeysOf<Records>, Lacking<Records, NamedKeysOf<Records>>>;

type Lacking<Records, Keys> = Records extends unknown ? Exclude<Keys, Spellings<keyof Records>> : never;

type OtherSignatures<Records, Keys> = { [K in Keys & PropertyKey]?: HeldBySome<Records, K> };

type HeldBySome<Records, Key> = Records extends unknown ? (Key extends keyof Records ? Records[Key] : never) : never;

/**
 * Under a key that it lacks, each member holds `never`, so the compiler itself can join the members' properties. It asks
 * no index signature about a symbol or an inherited key, so those are listed.
 */
// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- the keys that every object inherits
type Padded<Records, Listed = NamedKeysOf<Records> & (symbol | keyof Object)> = Records extends unknown
  ? Records &
      (string extends keyof Records ? unknown : { [key: string]: never }) &
      Record<Exclude<Listed, keyof Records> & PropertyKey, never>
  : never;

type FieldsAt<Records, Keys> = Pick<Records, OneSpelling<Keys, Keys> & keyof Records>;

/** A property that is mapped from two spellings at once drops out of `keyof`. */
type OneSpelling<Key, All> = Key extends number ? (`${Key}` extends All ? never : Key) : KeyName<Key>;

import type {
  AbstractConstructor,
  AllUnionFields,
  Arrayable,
  ArrayElement,
  ConditionalExcept,
  ConditionalPick,
  Constructor,
  DistributedOmit,
  DistributedPick,
  EmptyObject,
  Entries,
  Entry,
  Except,
  ExcludeStrict,
  ExtractStrict,
  GetTagMetadata,
  HasOptionalKeys,
  HasRequiredKeys,
  IntRange,
  InvariantOf,
  IsEmptyObject,
  KeysOfUnion,
  LiteralToPrimitive,
  LiteralUnion,
  Merge,
  Mixed,
  NonEmptyObject,
  NonEmptyTuple,
  OmitIndexSignature,
  OptionalKeysOf,
  OverrideProperties,
  PickIndexSignature,
  Promisable,
  ReadonlyKeysOf,
  RenameKeys,
  RequireAllOrNone,
  RequireAtLeastOne,
  RequiredKeysOf,
  RequireExactlyOne,
  RequireOneOrNone,
  SetFieldType,
  SetNonNullable,
  SetOptional,
  SetReadonly,
  SetRequired,
  SharedUnionFields,
  Simplify,
  SingleKeyObject,
  Spread,
  Tagged,
  TaggedUnion,
  TupleOf,
  UnionToIntersection,
  UnionToTuple,
  UnknownRecord,
  UnwrapTagged,
  ValueOf,
  Writable,
  WritableKeysOf,
} from 'type-lattice';

type User = { readonly id: number; email?: string; phone: string | null };
type Shape = { id: number; kind: 'circle'; radius: number } | { id: number; kind: 'dot' };
type UserId = Tagged<string, 'UserId'>;
declare const user: User;

export type UnknownKey = Except<User, 'name'>;
export type UnknownKeyOfUnion = DistributedOmit<Shape, 'side'>;
export const stillThere: Except<User, 'phone', { requireExactProps: true }> = user;
export const missing: SetRequired<User, 'email'> = { id: 1, phone: null };
export const longTuple: SetRequired<Partial<TupleOf<201, number>>, 0> = [1];

export const neither: RequireAtLeastOne<User, 'email' | 'phone'> = { id: 1 };
export const both: RequireExactlyOne<User, 'email' | 'phone'> = { id: 1, email: '', phone: '' };
export const half: RequireAllOrNone<User, 'email' | 'phone'> = { id: 1, email: '' };
export const noKey: RequireAtLeastOne<Record<string, number>> = {};

export const notEmpty: EmptyObject = user;
export const emptyTuple: NonEmptyTuple<number> = [];
export const badLength: TupleOf<-1, number> = [];

export const untagged: UserId = 'u1';
export const otherTag: UserId = 'o1' as Tagged<string, 'OrderId'>;
export type NothingToUnwrap = UnwrapTagged<string>;
export const entangled: UnwrapTagged<Tagged<Tagged<string, 'A' | 'B'>, 'C' | 'D'>> = '';

declare function mix<Classes extends AbstractConstructor<object>[]>(...classes: Classes): Mixed<Classes>;
declare class Named {
  static anonymous: string;
  constructor(name: string);
  id: string;
}
declare class Counted {
  count: number;
}
declare class Numbered {
  id: number;
}
declare class Secretive {
  private id: string;
}
declare const noClass: never;
declare const manyClasses: TupleOf<101, typeof Named>;

export class Incompatible extends mix(Named, Numbered) {}
export class Private extends mix(Named, Secretive) {}
export class Empty extends mix() {}
export class NoInstances extends mix(Named, noClass) {}
export class TooMany extends mix(...manyClasses) {}

export type NothingToOverride = OverrideProperties<User, { name: string }>;
export type NothingToExclude = ExcludeStrict<'small' | 'large', 'small' | 'medium'>;
export type NoSuchTag = GetTagMetadata<UserId, 'Json'>;
declare function sortBy<T>(order: SingleKeyObject<T>): void;
sortBy({ name: 1, age: 1 });
export const contradiction: TaggedUnion<'kind', { circle: { kind: 'dot' } }> = { kind: 'circle' };
type Crowd<Kind = IntRange<0, 16>> = Kind extends unknown ? Record<`key${IntRange<0, 128>}`, Kind> : never;
export const crowded: RequireExactlyOne<Crowd> = { key0: 0 };
export const tooMany: UnionToTuple<IntRange<0, 1025>> = [];

export type HoverSimplify = Simplify<User & { admin: boolean }>;
export type HoverExcept = Except<User, 'id'>;
export type HoverExceptExact = Except<User, 'id', { requireExactProps: true }>;
export type HoverDistributedOmit = DistributedOmit<Shape, 'id'>;
export type HoverDistributedPick = DistributedPick<Shape, 'kind' | 'radius'>;
export type HoverMerge = Merge<User, { id: string }>;
export type HoverSetOptional = SetOptional<User, 'id'>;
export type HoverSetRequired = SetRequired<User, 'email'>;
export type HoverSetReadonly = SetReadonly<User, 'email'>;
export type HoverSetNonNullable = SetNonNullable<User, 'phone'>;
export type HoverWritable = Writable<User>;
export type HoverRequireAtLeastOne = RequireAtLeastOne<User, 'email' | 'phone'>;
export type HoverRequireExactlyOne = RequireExactlyOne<User, 'email' | 'phone'>;
export type HoverRequireAllOrNone = RequireAllOrNone<User, 'email' | 'phone'>;
export type HoverConditionalPick = ConditionalPick<User, number>;
export type HoverValueOf = ValueOf<User>;
export type HoverEntries = Entries<User>;
export type HoverOptionalKeysOf = OptionalKeysOf<User>;
export type HoverRequiredKeysOf = RequiredKeysOf<User>;
export type HoverReadonlyKeysOf = ReadonlyKeysOf<User>;
export type HoverWritableKeysOf = WritableKeysOf<User>;
export type HoverKeysOfUnion = KeysOfUnion<Shape>;
export type HoverUnionToIntersection = UnionToIntersection<{ a: 1 } | { b: 2 }>;
export type HoverLiteralUnion = LiteralUnion<'GET' | 'POST', string>;
export type HoverArrayElement = ArrayElement<Shape[]>;
export type HoverTupleOf = TupleOf<3, number>;
export type HoverPromisable = Promisable<User>;
export type HoverArrayable = Arrayable<User>;
export type HoverTagged = Tagged<string, 'UserId'>;
export type HoverUnwrapTagged = UnwrapTagged<UserId>;
export type HoverConstructor = Constructor<User, [id: number]>;
export type HoverMixed = Mixed<[typeof Named, typeof Counted]>;
export type HoverRequireOneOrNone = RequireOneOrNone<User, 'email' | 'phone'>;
export type HoverConditionalExcept = ConditionalExcept<User, number>;
export type HoverEntry = Entry<User>;
export type HoverOverrideProperties = OverrideProperties<User, { id: string }>;
export type HoverSetFieldType = SetFieldType<User, 'id', string>;
export type HoverRenameKeys = RenameKeys<User, { id: 'key' }>;
export type HoverSpread = Spread<User, { phone?: number }>;
export type HoverNonEmptyObject = NonEmptyObject<{ a?: 1; b?: 2 }>;
export type HoverSingleKeyObject = SingleKeyObject<{ a: 1 }>;
export type HoverOmitIndexSignature = OmitIndexSignature<User & UnknownRecord>;
export type HoverPickIndexSignature = PickIndexSignature<User & UnknownRecord>;
export type HoverAnswers = [HasOptionalKeys<User>, HasRequiredKeys<User>, IsEmptyObject<User>];
export type HoverGetTagMetadata = GetTagMetadata<Tagged<string, 'Json', User>, 'Json'>;
export type HoverInvariantOf = InvariantOf<User>;
export type HoverSharedUnionFields = SharedUnionFields<Shape>;
export type HoverAllUnionFields = AllUnionFields<Shape>;
export type HoverTaggedUnion = TaggedUnion<'kind', { circle: { radius: number }; dot: {} }>;
export type HoverExcludeStrict = ExcludeStrict<Shape, { kind: 'dot' }>;
export type HoverExtractStrict = ExtractStrict<Shape, { kind: 'dot' }>;
export type HoverUnionToTuple = UnionToTuple<Shape['kind']>;
export type HoverLiteralToPrimitive = LiteralToPrimitive<'a' | 1>;

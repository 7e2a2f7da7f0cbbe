import { expectTypeOf } from 'expect-type';
import type {
  AllUnionFields,
  ExcludeStrict,
  ExtractStrict,
  LiteralToPrimitive,
  SharedUnionFields,
  TaggedUnion,
  UnionToTuple,
} from 'type-lattice';

type Pet = { kind: 'cat'; lives: number } | { kind: 'dog'; tricks: string[] };

function read<T extends Pet>(shared: SharedUnionFields<T>, all: AllUnionFields<T>) {
  [shared.kind, all.kind] satisfies Pet['kind'][];
  // @ts-expect-error a dog has none
  shared.lives;
}
const members = <T>(list: UnionToTuple<T>): T[] => list;
const widen = <T extends string>(text: LiteralToPrimitive<T>): string => text;

type Events<Table extends Record<string, Record<string, unknown>>> = TaggedUnion<'type', Table>;
expectTypeOf<Events<{ stop: { code: 1 } }>>().toEqualTypeOf<{ type: 'stop'; code: 1 }>();

// A member may hold a type parameter.
type Outcome<T> = { ok: true; value: T } | { ok: false };
const unwrap = <T>(outcome: ExtractStrict<Outcome<T>, { ok: true }>): T => outcome.value;
// @ts-expect-error whether it removes anything is not known
type Unchecked<T> = ExcludeStrict<T, null>;

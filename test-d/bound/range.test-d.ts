import { expectTypeOf } from 'expect-type';
import type { IntRange, Range, Tagged } from 'type-lattice';
import { some } from '../support.js';

type Id = { id: number };
type Full = { id: number; title: string };
type Some = { id: number; title?: string };

expectTypeOf<Range<Full, Id>>().toEqualTypeOf<Some>();
expectTypeOf<Range<Full, Full>>().toEqualTypeOf<Full>();
expectTypeOf<Range<Full, {}>>().toEqualTypeOf<{ id?: number; title?: string }>();
expectTypeOf<Range<{ a: { b: { c: Full } } }, { a: { b: { c: Id } } }>>().toEqualTypeOf<{ a: { b: { c: Some } } }>();
expectTypeOf<Range<{ id: 1; meta: Full }, Id>>().toEqualTypeOf<{
  id: number;
  meta?: { id?: number; title?: string };
}>();

// Modifiers, unions and leaves.
expectTypeOf<Range<{ a: Full; readonly b: 1 }, { readonly a?: Id }>>().toEqualTypeOf<{
  readonly a?: Some;
  readonly b?: 1;
}>();
expectTypeOf<Range<Full, { id: number; note?: 1 }>>().toEqualTypeOf<{ id: number; title?: string; note?: 1 }>();
expectTypeOf<Range<{ a: Full | null }, { a: Id | null | 1 }>>().toEqualTypeOf<{ a: Some | null | 1 }>();
expectTypeOf<Range<{ k: 1; a: 1 } | { k: 2; b: 1 }, { k: 1 } | { k: 2 }>>().toEqualTypeOf<
  { k: 1; a?: 1 } | { k: 2; b?: 1 }
>();
expectTypeOf<Range<{ a: File; b: Date; c: 'x' }, { a: Blob; c: {} }>>().toEqualTypeOf<{ a: Blob; b?: Date; c: {} }>();
expectTypeOf<Range<Record<string, Full>, Record<string, Id>>>().toEqualTypeOf<{ [key: string]: Some }>();

// Lists and collections.
expectTypeOf<Range<Full[], Id[]>>().toEqualTypeOf<Some[]>();
expectTypeOf<Range<[Full, Full], readonly Id[]>>().toEqualTypeOf<readonly Some[]>();
expectTypeOf<Range<[Full, 1], [Id, number?]>>().toEqualTypeOf<[Some, number?]>();
expectTypeOf<Range<[1, ...Full[]], [number, ...Id[]]>>().toEqualTypeOf<[number, ...Some[]]>();
expectTypeOf<Range<Map<1, Full>, ReadonlyMap<1, Id>>>().toEqualTypeOf<ReadonlyMap<1, Some>>();
expectTypeOf<Range<Set<Full>, Set<Id>>>().toEqualTypeOf<Set<Some>>();
expectTypeOf<Range<Promise<Full>, Promise<Id>>>().toEqualTypeOf<Promise<Some>>();
expectTypeOf<Range<Map<Full, Full>, Map<Id, Id>>>().toEqualTypeOf<Map<Id, Some>>();
expectTypeOf<Range<[Full, { id: 1; x: 1 }], [Id, Id]>>().toEqualTypeOf<[Some, { id: number; x?: 1 }]>();
expectTypeOf<Range<Full[] & { last: Full }, Id[] & { last: Id }>>().toEqualTypeOf<Some[] & { last: Some }>();

// Recursive types.
interface Tree {
  id: number;
  title: string;
  kids: Tree[];
}
interface Outline {
  id: number;
  kids: Outline[];
}
expectTypeOf(some<Range<Tree, Outline>>().kids[0]!.kids[0]!.title).toEqualTypeOf<string | undefined>();
some<Tree>() satisfies Range<Tree, Outline>;
some<Outline>() satisfies Range<Tree, Outline>;
some<Range<Tree, Outline>>() satisfies Outline;
// @ts-expect-error a key between the bounds keeps its type
({ id: 1, kids: [{ id: 2, kids: [], title: 3 }] }) satisfies Range<Tree, Outline>;
type Nest<T> = T | Nest<T>[];
[[{ id: 1, title: 'a' }], { id: 2 }] satisfies Range<Nest<Full>, Nest<Id>>;
type Pair<T> = T | [Pair<T>, Pair<T>];
[{ id: 1, title: 'a' }, [{ id: 2 }, { id: 3 }]] satisfies Range<Pair<Full>, Pair<Id>>;
// @ts-expect-error a key between the bounds keeps its type in a recursive tuple too
[{ id: 1 }, [{ id: 2 }, { id: 3, title: 3 }]] satisfies Range<Pair<Full>, Pair<Id>>;
type Call<T> = T | ['call', ...Call<T>[]];
['call', ['call', { id: 1, title: 'a' }]] satisfies Range<Call<Full>, Call<Id>>;

class Base {
  private code = 1;
  id = 1;
}
class Derived extends Base {
  title = 'a';
}
some<Range<Derived, Base>>() satisfies Base;

expectTypeOf<Range<never, Id>>().toEqualTypeOf<Id>();
expectTypeOf<Range<any, Id>>().toEqualTypeOf<Id>();
expectTypeOf<Range<Full, unknown>>().toBeUnknown();
expectTypeOf<Range<Full, any>>().toBeAny();
// @ts-expect-error the wrong way round, below the top
type Backwards = Range<{ a: Id }, { a: Full }>;

// Generic code may use the value as an `Upper`, and pass it on under the same bounds only.
declare function show<Lower extends Upper, Upper>(bounds: [Lower, Upper], value: Range<Lower, Upper>): void;
<Lower extends Id>(value: Range<Lower, Id>): Id => value;
<Lower extends Upper, Upper>(bounds: [Lower, Upper], value: Range<Lower, Upper>) => show(bounds, value);
// @ts-expect-error the other bound may give a key another type
<Lower extends Id, Other extends Id>(value: Range<Lower, Id>): Range<Other, Id> => value;

// One key, two spellings. A tag of the lower bound is no key.
expectTypeOf<Range<{ '200': Full }, { 200: Id }>>().toEqualTypeOf<{ 200: Some }>();
expectTypeOf<Range<Tagged<Full, 'Row'>, Id>>().toEqualTypeOf<Some>();
some<Range<Tagged<Full, 'Row'>, Tagged<Id, 'Row'>>>() satisfies Tagged<Some, 'Row'>;

// Large unions are paired by their tag.
type Kinds<Row, Kind = IntRange<0, 200>> = Kind extends number ? { kind: Kind; row: Row } : never;
expectTypeOf<Extract<Range<Kinds<Full>, Kinds<Id>>, { kind: 42 }>>().toEqualTypeOf<{ kind: 42; row: Some }>();

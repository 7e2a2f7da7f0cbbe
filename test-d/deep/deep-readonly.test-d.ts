import { expectTypeOf } from 'expect-type';
import type { DeepReadonly } from 'type-lattice';
import { some } from '../support.js';
import type { HttpError, Json, Money, Staff, token } from './fixtures.js';

expectTypeOf<DeepReadonly<{ a: { b?: 1 } | null }>>().toEqualTypeOf<{ readonly a: { readonly b?: 1 } | null }>();
expectTypeOf<DeepReadonly<{ [token]: 1[]; 404: 2[] }>>().toEqualTypeOf<{
  readonly [token]: readonly 1[];
  readonly 404: readonly 2[];
}>();
expectTypeOf<DeepReadonly<Record<string, 1[]>>>().toEqualTypeOf<{ readonly [key: string]: readonly 1[] }>();
expectTypeOf<DeepReadonly<{ a: 1 } | 2[] | undefined>>().toEqualTypeOf<{ readonly a: 1 } | readonly 2[] | undefined>();
expectTypeOf<DeepReadonly<[]>>().toEqualTypeOf<readonly []>();
expectTypeOf<DeepReadonly<[1[], 2[]?, ...3[][]]>>().toEqualTypeOf<
  readonly [readonly 1[], (readonly 2[])?, ...(readonly 3[])[]]
>();
expectTypeOf<DeepReadonly<[...1[][], 2[]]>>().toEqualTypeOf<readonly [...(readonly 1[])[], readonly 2[]]>();
expectTypeOf<DeepReadonly<Map<1[], 2[]>>>().toEqualTypeOf<ReadonlyMap<readonly 1[], readonly 2[]>>();
expectTypeOf<DeepReadonly<Set<1[]>>>().toEqualTypeOf<ReadonlySet<readonly 1[]>>();
expectTypeOf<DeepReadonly<Promise<1[]>>>().toEqualTypeOf<Promise<readonly 1[]>>();
expectTypeOf<DeepReadonly<Money[], { leaf: Money }>>().toEqualTypeOf<readonly Money[]>();
expectTypeOf<DeepReadonly<HttpError>['response']>().toEqualTypeOf<{
  readonly status: number;
  readonly body?: string | null;
}>();
some<DeepReadonly<HttpError>>() satisfies Error;

// The top and bottom types.
expectTypeOf<DeepReadonly<any>>().toBeAny();
expectTypeOf<DeepReadonly<unknown>>().toBeUnknown();
expectTypeOf<DeepReadonly<never>>().toBeNever();
expectTypeOf<DeepReadonly<object>>().toEqualTypeOf<object>();
expectTypeOf<DeepReadonly<any[]>>().toEqualTypeOf<readonly any[]>();
expectTypeOf<DeepReadonly<unknown[]>>().toEqualTypeOf<readonly unknown[]>();
expectTypeOf<DeepReadonly<never[]>>().toEqualTypeOf<readonly never[]>();
expectTypeOf<DeepReadonly<[any, unknown, never]>>().toEqualTypeOf<readonly [any, unknown, never]>();

some<Json>() satisfies DeepReadonly<Json>;
// @ts-expect-error readonly all the way down
some<DeepReadonly<Staff>>().team[0]!.boss!.team[0]!.id = 1;
// @ts-expect-error arrays too
some<DeepReadonly<Staff>>().boss!.team.pop();
// @ts-expect-error which cannot be passed as writable ones
some<DeepReadonly<Staff>>() satisfies Staff;

function inGenericCode<T, Row extends Staff>(value: T, frozen: DeepReadonly<T>, row: Row, view: DeepReadonly<Row>) {
  value satisfies DeepReadonly<T>;
  row satisfies DeepReadonly<Row>;
  [value] satisfies DeepReadonly<T[]>;
  [value, frozen] satisfies DeepReadonly<[T, T]>;
  ({ data: value }) satisfies DeepReadonly<{ data: T }>;
  new Set([value]) satisfies DeepReadonly<Set<T>>;
  some<DeepReadonly<{ data: T }>>().data satisfies DeepReadonly<T>;
  view.boss?.id satisfies number | undefined;
  // @ts-expect-error readonly through the constraint
  view.id = 1;
  // @ts-expect-error at depth too
  view.team.pop();
  // @ts-expect-error not the other way
  frozen satisfies T;
  // @ts-expect-error an unrelated value
  5 satisfies DeepReadonly<T>;
}

// T can be inferred from an argument.
declare function thaw<T>(value: DeepReadonly<T>): T;
expectTypeOf(thaw(some<Staff>())).toEqualTypeOf<Staff>();

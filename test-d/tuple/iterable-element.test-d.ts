import { expectTypeOf } from 'expect-type';
import type { IterableElement } from 'type-lattice';

expectTypeOf<IterableElement<readonly [1, 2] | Set<3> | null>>().toEqualTypeOf<1 | 2 | 3>();
expectTypeOf<IterableElement<Map<1, 2>>>().toEqualTypeOf<[1, 2]>();
expectTypeOf<IterableElement<'text'>>().toEqualTypeOf<string>();
expectTypeOf<IterableElement<Uint8Array>>().toEqualTypeOf<number>();
expectTypeOf<IterableElement<Generator<1, 2, 3>>>().toEqualTypeOf<1>();
expectTypeOf<IterableElement<AsyncGenerator<1, 2, 3>>>().toEqualTypeOf<1>();
expectTypeOf<IterableElement<AsyncIterable<Promise<1> | undefined>>>().toEqualTypeOf<Promise<1> | undefined>();
expectTypeOf<
  IterableElement<{ [Symbol.asyncIterator](): { next(): Promise<{ done: boolean; value: 1 }> } }>
>().toEqualTypeOf<1>();
expectTypeOf<IterableElement<Iterable<1> & AsyncIterable<2>>>().toEqualTypeOf<1>();
expectTypeOf<IterableElement<Promise<1[]> | ArrayLike<1> | {}>>().toBeNever();
expectTypeOf<IterableElement<any>>().toBeUnknown();
expectTypeOf<IterableElement<never>>().toBeNever();
expectTypeOf<IterableElement<unknown>>().toBeNever();

import { expectTypeOf } from 'expect-type';
import type { PipeFunction } from 'type-lattice';
import { some } from '../support.js';
import { double, each, keep, length, tag, wrap } from './steps.js';

const pipe = some<PipeFunction>();

// Types flow from left to right
expectTypeOf(pipe(some<Date>())).toEqualTypeOf<Date>();
expectTypeOf(
  pipe(
    1,
    (count) => count.toFixed(),
    (text) => [text],
  ),
).toEqualTypeOf<string[]>();
expectTypeOf(
  pipe(
    [1, 2],
    keep((count) => count > 1),
    each((count) => `${count}`),
    each(length),
  ),
).toEqualTypeOf<number[]>();
expectTypeOf(pipe(1, wrap, tag)).toEqualTypeOf<{ tagged: number[] }>();
expectTypeOf(pipe('a', length, wrap, (counts) => counts.join(), Boolean)).toEqualTypeOf<boolean>();
expectTypeOf(pipe(some<string | null | Date>(), (value) => [value])).toEqualTypeOf<(string | null | Date)[]>();
expectTypeOf(pipe(some<string | Date>(), wrap, (values) => ({ values }))).toEqualTypeOf<{
  values: (string | Date)[];
}>();
expectTypeOf(
  pipe(
    { id: 1 },
    (row) => row,
    (row) => row,
    ({ id }) => id,
  ),
).toEqualTypeOf<number>();
expectTypeOf(
  pipe(
    some<{ kind: 'a' } | { kind: 'b'; id: 1 }>(),
    (row) => row,
    (row) => (row.kind === 'b' ? row.id : null),
  ),
).toEqualTypeOf<1 | null>();
expectTypeOf(
  pipe(
    'a',
    async (text) => text,
    (promise) => promise.then(length),
  ),
).toEqualTypeOf<Promise<number>>();
expectTypeOf(
  pipe(
    'a',
    () => 1,
    (count: number | null, radix?: number) => [count],
  ),
).toEqualTypeOf<(number | null)[]>();
expectTypeOf(pipe('1', parseInt, String)).toEqualTypeOf<string>();
expectTypeOf(pipe<string, number>('a', (text) => text.length)).toEqualTypeOf<number>();

pipe(
  [1],
  each((count) => count.toFixed()),
  each((text) => text.length),
  keep((count) => count > 0),
  each(double),
);
expectTypeOf(
  pipe(
    1,
    (count) => count.toFixed(),
    length,
    wrap,
    each(double),
    (counts: readonly unknown[]) => counts.length,
  ),
).toEqualTypeOf<number>();

// A literal value is read as the first step wants it
pipe('s', (size: 's' | 'm') => size);
pipe(
  { size: 's', at: [1, 2] },
  (item: { size: 's' | 'm'; at: [number, number] }) => item,
  (item) => item.at,
);
pipe([], (names: string[]) => names);
pipe(
  ['s'],
  each((size: 's' | 'm') => size),
);
pipe({ id: 1, name: 'a' }, (row: { id: number }) => row.id);
pipe(
  1,
  (count) => (count > 0 ? 'm' : 's'),
  (size: 's' | 'm') => size,
);
pipe(
  1,
  () => 's' as const,
  (size: 's' | 'm') => size,
);

// any, never and unknown
expectTypeOf(pipe(some<any>(), wrap)).toEqualTypeOf<any[]>();
expectTypeOf(pipe(some<any>(), length)).toEqualTypeOf<number>();
expectTypeOf(pipe(some<never>(), length)).toEqualTypeOf<number>();
expectTypeOf(pipe(some<unknown>(), wrap)).toEqualTypeOf<unknown[]>();

export function generic<T, Text extends string>(value: T, text: Text, values: T[], change: (value: T) => Text) {
  const tagged: { tagged: T[] } = pipe(value, wrap, tag);
  const same: T = pipe(
    value,
    (inner) => inner,
    (inner) => inner,
  );
  const count: number = pipe(text, length);
  const texts: Text[] = pipe(
    values,
    keep((item) => item !== value),
    each(change),
  );
  const changed: number = pipe(value, change, length);
  // @ts-expect-error T may not be a string
  pipe(value, length);
}

// The error lands on the step at fault
pipe(
  1,
  // @ts-expect-error the value is a number
  length,
  double,
);
pipe(
  some<string | undefined>(),
  // @ts-expect-error the value may be undefined
  length,
);
pipe(
  some<unknown>(),
  // @ts-expect-error the value is unknown
  length,
);
pipe(
  { id: 1 },
  // @ts-expect-error the value has no name
  (row: { name: string }) => row.name,
);
pipe(
  some<Promise<number>>(),
  // @ts-expect-error the promise is of a number
  (text: Promise<string>) => text,
);
pipe(
  1,
  wrap,
  // @ts-expect-error the generic step gives numbers
  (texts: string[]) => texts,
);
pipe(
  [1],
  // @ts-expect-error the items are numbers
  each(length),
);
pipe(
  // @ts-expect-error a wrong literal is the value's fault
  'xl',
  (size: 's' | 'm') => size,
);
pipe(
  'a',
  length,
  double,
  // @ts-expect-error the step before gives a number
  length,
  double,
);
pipe(
  'a',
  (text) => text || undefined,
  // @ts-expect-error the step before may give undefined
  length,
);
pipe(
  1,
  double,
  // @ts-expect-error a step gets one argument
  (left: number, right: number) => left + right,
);
pipe(
  1,
  // @ts-expect-error a step is a function
  'double',
);

// @ts-expect-error steps must be written out
pipe(1, ...some<(typeof double)[]>());
expectTypeOf(pipe('a', ...([length, double] as const))).toEqualTypeOf<number>();

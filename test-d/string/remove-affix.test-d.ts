import { expectTypeOf } from 'expect-type';
import type { RemovePrefix, RemoveSuffix } from 'type-lattice';
import type { Branded, Times900 } from './support.js';

expectTypeOf<RemovePrefix<'on:open' | 'ready', 'on:'>>().toEqualTypeOf<'open' | 'ready'>();
expectTypeOf<RemovePrefix<'aab', 'a'>>().toEqualTypeOf<'ab'>();
expectTypeOf<RemovePrefix<'ab', 'ab' | 'b' | ''>>().toEqualTypeOf<'' | 'ab'>();
expectTypeOf<RemoveSuffix<'a.ts.ts' | 'a.js', '.ts'>>().toEqualTypeOf<'a.ts' | 'a.js'>();
expectTypeOf<RemoveSuffix<'ab', 'ab' | 'a' | ''>>().toEqualTypeOf<'' | 'ab'>();

// A pattern loses what it spells out, and a placeholder may hide the rest.
expectTypeOf<RemovePrefix<`id-${number}`, 'id-'>>().toEqualTypeOf<`${number}`>();
expectTypeOf<RemovePrefix<`on${Capitalize<string>}`, 'on'>>().toEqualTypeOf<Capitalize<string>>();
expectTypeOf<RemovePrefix<`id-${number}`, 'key-'>>().toEqualTypeOf<`id-${number}`>();
expectTypeOf<RemovePrefix<`a${string}`, 'ab'>>().toEqualTypeOf<string>();
expectTypeOf<RemovePrefix<Branded<string>, 'a'>>().toEqualTypeOf<string>();
expectTypeOf<RemoveSuffix<`${number}px`, 'px'>>().toEqualTypeOf<`${number}`>();
expectTypeOf<RemoveSuffix<`${number}px`, 'em'>>().toEqualTypeOf<`${number}px`>();
expectTypeOf<RemoveSuffix<`${string}x`, 'px'>>().toEqualTypeOf<string>();

expectTypeOf<RemovePrefix<'on-open', `${string}-`>>().toEqualTypeOf<string>();
expectTypeOf<RemovePrefix<'on-open', `${string}-`, { strict: false }>>().toEqualTypeOf<'open'>();
expectTypeOf<RemovePrefix<'open', `${string}-`, { strict: false }>>().toEqualTypeOf<'open'>();
expectTypeOf<RemoveSuffix<'a.txt', `.${string}`>>().toEqualTypeOf<string>();
expectTypeOf<RemoveSuffix<'a.txt', `.${string}`, { strict: false }>>().toEqualTypeOf<'a'>();

expectTypeOf<RemovePrefix<any, 'a'>>().toBeAny();
expectTypeOf<RemovePrefix<never, 'a'>>().toBeNever();
expectTypeOf<RemovePrefix<'a', any>>().toEqualTypeOf<string>();
expectTypeOf<RemovePrefix<'a', never>>().toEqualTypeOf<'a'>();
expectTypeOf<RemoveSuffix<any, 'a'>>().toBeAny();
expectTypeOf<RemoveSuffix<never, 'a'>>().toBeNever();
// @ts-expect-error unknown is not a string
type OfUnknown = RemoveSuffix<unknown, 'a'>;

expectTypeOf<RemovePrefix<`b${Times900<'aa'>}`, 'b'>>().toEqualTypeOf<Times900<'aa'>>();
expectTypeOf<RemoveSuffix<`${string}${Times900<'aa'>}`, 'b'>>().toEqualTypeOf<string>();

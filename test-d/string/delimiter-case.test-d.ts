import { expectTypeOf } from 'expect-type';
import type { DelimiterCase, ScreamingSnakeCase, Violation } from 'type-lattice';
import type { Times900 } from './support.js';

expectTypeOf<DelimiterCase<'orderLineAdded', '.'>>().toEqualTypeOf<'order.line.added'>();
expectTypeOf<DelimiterCase<'ORDER_LINE', '#'>>().toEqualTypeOf<'order#line'>();
expectTypeOf<DelimiterCase<'Order Line', '/'>>().toEqualTypeOf<'order/line'>();
expectTypeOf<DelimiterCase<'VATNumber' | 'FeedAKitten', ' '>>().toEqualTypeOf<'vat number' | 'feed a kitten'>();
expectTypeOf<DelimiterCase<'onDialog::close', '-'>>().toEqualTypeOf<'on-dialog::close'>();
expectTypeOf<DelimiterCase<'onDialog::close', '-', { splitOnPunctuation: true }>>().toEqualTypeOf<'on-dialog-close'>();
expectTypeOf<DelimiterCase<'line2', '.', { splitOnNumbers: true }>>().toEqualTypeOf<'line.2'>();

// The delimiter is taken as it is.
expectTypeOf<DelimiterCase<'orderLine', ''>>().toEqualTypeOf<'orderline'>();
expectTypeOf<DelimiterCase<'orderLine', '__'>>().toEqualTypeOf<'order__line'>();
expectTypeOf<DelimiterCase<'orderLine', 'X'>>().toEqualTypeOf<'orderXline'>();
expectTypeOf<DelimiterCase<'aBcDe', '.' | '/'>>().toEqualTypeOf<'a.bc.de' | 'a/bc/de'>();
expectTypeOf<DelimiterCase<'orderLine', string>>().toEqualTypeOf<`order${string}line`>();

expectTypeOf<DelimiterCase<`orderLine_${string}`, '.'>>().toEqualTypeOf<`order.line${string}`>();
expectTypeOf<DelimiterCase<string | 1, '.'>>().toEqualTypeOf<string | 1>();
expectTypeOf<DelimiterCase<any, '.'>>().toBeAny();
expectTypeOf<DelimiterCase<never, '.'>>().toBeNever();
expectTypeOf<DelimiterCase<unknown, '.'>>().toBeUnknown();
// @ts-expect-error there is no such option
type Misspelt = DelimiterCase<'a', '.', { splitNumbers: true }>;

expectTypeOf<ScreamingSnakeCase<'databaseUrl' | 'API_KEY' | 2>>().toEqualTypeOf<'DATABASE_URL' | 'API_KEY' | 2>();
expectTypeOf<ScreamingSnakeCase<'border350'>>().toEqualTypeOf<'BORDER350'>();
expectTypeOf<ScreamingSnakeCase<'border350', { splitOnNumbers: true }>>().toEqualTypeOf<'BORDER_350'>();
expectTypeOf<ScreamingSnakeCase<`app-${string}`>>().toEqualTypeOf<`APP${Uppercase<string>}`>();
expectTypeOf<ScreamingSnakeCase<any>>().toBeAny();
expectTypeOf<ScreamingSnakeCase<never>>().toBeNever();
expectTypeOf<ScreamingSnakeCase<unknown>>().toBeUnknown();
expectTypeOf<ScreamingSnakeCase<Times900<'ab'>>>().toEqualTypeOf<
  string & Violation<'can convert at most 900 characters', string>
>();

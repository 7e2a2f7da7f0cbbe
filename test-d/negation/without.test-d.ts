import { expectTypeOf } from 'expect-type';
import type { Tagged, Without } from 'type-lattice';
import { some } from '../support.js';

interface Injected {
  theme: string;
  locale?: string;
}
interface Invoice {
  total: number;
}

({ total: 1 }) satisfies Without<Injected>;
({}) satisfies Without<Injected>;
some<Invoice>() satisfies Without<Injected>;
some<{ theme?: never }>() satisfies Without<Injected>;
// @ts-expect-error present, with any type
({ theme: 1 }) satisfies Without<Injected>;
// @ts-expect-error an optional key of the shape counts
some<{ locale: string; total: 1 }>() satisfies Without<Injected>;
// @ts-expect-error may be present
some<{ theme?: string }>() satisfies Without<Injected>;
// @ts-expect-error the keys of every member count
({ total: 1 }) satisfies Without<Injected | Invoice>;
// @ts-expect-error not an object
1 satisfies Without<Injected>;

({ total: 1 }) satisfies Without<never>;
({}) satisfies Without<any>;
// @ts-expect-error any has every key
({ total: 1 }) satisfies Without<any>;
// @ts-expect-error a shape is an object type
type Unknown = Without<unknown>;
// @ts-expect-error a key is not a shape
type Keys = Without<'theme'>;

declare function inject<Props extends Without<Injected>>(props: Props): Props & Injected;
expectTypeOf(inject({ total: 1 })).toEqualTypeOf<{ total: number } & Injected>();
<Props extends Without<Injected>>(props: Props) => inject(props);

// A tag is no key, and nor is one that every object inherits.
some<Tagged<Invoice, 'Paid'>>() satisfies Without<Tagged<Injected, 'Injected'>>;
({ total: 1 }) satisfies Without<URL>;
// @ts-expect-error another spelling of the key
({ '200': 1 }) satisfies Without<{ 200: string }>;

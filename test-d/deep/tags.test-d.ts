import { expectTypeOf } from 'expect-type';
import type {
  DeepCamelCasedProperties,
  DeepMerge,
  DeepNullable,
  DeepNonNullable,
  DeepPartial,
  DeepReadonly,
  DeepRequired,
  DeepWritable,
  Tagged,
  UnwrapTagged,
} from 'type-lattice';
import { some } from '../support.js';

// A transform does not enter a tag's metadata, and the result keeps the tag.
type Meta = { readonly units?: string[] | null };
type Price<T> = Tagged<T, 'Price', Meta>;
some<DeepReadonly<Price<{ cents: 1 }>>>() satisfies Price<{ cents: 1 }>;
expectTypeOf<DeepReadonly<Price<{ cents: 1 }>>['~tags']['Price']>().toEqualTypeOf<Meta>();
expectTypeOf<DeepWritable<Price<{ cents: 1 }>>['~tags']['Price']>().toEqualTypeOf<Meta>();
expectTypeOf<DeepRequired<Price<{ cents: 1 }>>['~tags']['Price']>().toEqualTypeOf<Meta>();
expectTypeOf<DeepNonNullable<Price<{ cents: 1 }>>['~tags']['Price']>().toEqualTypeOf<Meta>();
expectTypeOf<UnwrapTagged<DeepRequired<Price<{ cents?: 1 }>>>>().toEqualTypeOf<{ cents: 1 }>();
expectTypeOf<UnwrapTagged<DeepWritable<Price<Tagged<readonly 1[], 'List'>>>>>().toEqualTypeOf<1[]>();

// A tagged tuple is a tuple, and a tagged dictionary a dictionary.
expectTypeOf<UnwrapTagged<DeepReadonly<Price<[1, { a: 1 }]>>>>().toEqualTypeOf<readonly [1, { readonly a: 1 }]>();
expectTypeOf<UnwrapTagged<DeepRequired<Price<Record<string, { a?: 1 }>>>>>().toEqualTypeOf<{
  [key: string]: { a: 1 };
}>();

// A patch need not have the tag, and cannot have another.
({ cents: 1 }) satisfies DeepPartial<Price<{ cents: 1; note: string }>>;
some<Price<{ cents: 1 }>>() satisfies DeepPartial<Price<{ cents: 1 }>>;
// @ts-expect-error another tag
some<Tagged<{ cents: 1 }, 'Weight'>>() satisfies DeepPartial<Price<{ cents: 1 }>>;

// A merge has the tags of both sides.
type Merged = DeepMerge<Price<{ cents: 1 }>, Tagged<{ note: 1 }, 'Price' | 'Checked', { readonly units?: null }>>;
expectTypeOf<Merged['cents' | 'note']>().toEqualTypeOf<1>();
some<DeepMerge<Price<{ cents: 1 }>, { note: 1 }>>() satisfies Price<{ cents: 1; note: 1 }>;
some<Merged>() satisfies Tagged<{}, 'Checked', unknown> & Price<{}>;

// The tags of a dictionary follow its values.
some<DeepNullable<Tagged<Record<string, 1>, 'Stock'>>>() satisfies Tagged<Record<string, 1 | null>, 'Stock'>;
some<DeepCamelCasedProperties<Tagged<Record<string, { in_stock: 1 }>, 'Stock'>>>() satisfies Tagged<
  Record<string, { inStock: 1 }>,
  'Stock'
>;
some<Tagged<Record<string, { a?: 1 }>, 'Stock'>>() satisfies DeepPartial<Tagged<Record<string, { a: 1 }>, 'Stock'>>;

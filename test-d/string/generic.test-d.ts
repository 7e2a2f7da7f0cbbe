import { expectTypeOf } from 'expect-type';
import type { CamelCase, Join, KebabCase, PascalCase, Replace, SnakeCase, Split, Trim } from 'type-lattice';
import { some } from '../support.js';

// While its argument is generic, each result is already known to be a string, or a list of strings.
function generic<Text extends string, Items extends string[]>() {
  some<Split<Text, ','>>() satisfies string[];
  some<Join<Items, ','>>() satisfies string;
  some<Trim<Text>>() satisfies string;
  some<Replace<Text, 'a', 'b'>>() satisfies string;
  some<Replace<Text, 'a', 'b', { all: true }>>() satisfies string;
  some<CamelCase<Text>>() satisfies string;
  some<PascalCase<Text>>() satisfies string;
  some<SnakeCase<Text>>() satisfies string;
  some<KebabCase<Text>>() satisfies string;
}

// So they compose, and make keys.
type Slug<Title extends string> = Join<Split<KebabCase<Replace<Trim<Title>, '&', 'and', { all: true }>>, '-'>, '+'>;
expectTypeOf<Slug<' Salt & Pepper '>>().toEqualTypeOf<'salt+and+pepper'>();

type Fields<List extends string> = Record<Trim<Split<List, ','>[number]>, true>;
expectTypeOf<Fields<'id, name'>>().toEqualTypeOf<{ id: true; name: true }>();

type Getters<T> = { [K in keyof T & string as `get${PascalCase<K>}`]: T[K] };
expectTypeOf<Getters<{ user_id: 1 }>>().toEqualTypeOf<{ getUserId: 1 }>();

type Respelled<T> = { [K in keyof T as SnakeCase<K> | KebabCase<K> | PascalCase<K>]: T[K] };
expectTypeOf<Respelled<{ userId: 1 }>>().toEqualTypeOf<{ user_id: 1; 'user-id': 1; UserId: 1 }>();

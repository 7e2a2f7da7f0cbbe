import { expectTypeOf } from 'expect-type';
import type {
  CamelCase,
  DelimiterCase,
  Join,
  KebabCase,
  PascalCase,
  RemovePrefix,
  RemoveSuffix,
  Replace,
  ScreamingSnakeCase,
  SnakeCase,
  Split,
  StringLength,
  StringRepeat,
  StringSlice,
  StringToNumber,
  Tagged,
  Trim,
  Words,
} from 'type-lattice';
import type { Branded } from './support.js';

// A tagged literal counts as its text, and a new string has no tag.
type Marked<T> = Tagged<Tagged<T, 'Checked'>, 'Stored', 1>;

expectTypeOf<Split<Marked<'a,b'>, Marked<','>>>().toEqualTypeOf<['a', 'b']>();
expectTypeOf<Split<Marked<string>, ','>>().toEqualTypeOf<string[]>();
expectTypeOf<Join<[Marked<'a'>, Marked<1>], Marked<'.'>>>().toEqualTypeOf<'a.1'>();
expectTypeOf<Trim<Marked<' a '>>>().toEqualTypeOf<'a'>();
expectTypeOf<Trim<Marked<'a'>>>().toEqualTypeOf<Marked<'a'>>();
expectTypeOf<Replace<Marked<'a,b,c'>, ',', '-'>>().toEqualTypeOf<'a-b,c'>();
expectTypeOf<Replace<'a,b,c', Marked<','>, Marked<'-'>, { all: true }>>().toEqualTypeOf<'a-b-c'>();
expectTypeOf<Replace<Marked<string>, ',', '-'>>().toEqualTypeOf<string>();
expectTypeOf<CamelCase<Marked<'user_id'>>>().toEqualTypeOf<'userId'>();
expectTypeOf<CamelCase<Marked<`user_id_${string}`>>>().toEqualTypeOf<`userId${string}`>();
expectTypeOf<PascalCase<Marked<'user_id'>>>().toEqualTypeOf<'UserId'>();
expectTypeOf<SnakeCase<Marked<'userId'>>>().toEqualTypeOf<'user_id'>();
expectTypeOf<KebabCase<Marked<string>>>().toEqualTypeOf<string>();
expectTypeOf<ScreamingSnakeCase<Marked<'userId'>>>().toEqualTypeOf<'USER_ID'>();
expectTypeOf<DelimiterCase<Marked<'userId'>, Marked<'.'>>>().toEqualTypeOf<'user.id'>();
expectTypeOf<Words<Marked<'userId'>>>().toEqualTypeOf<['user', 'Id']>();
expectTypeOf<RemovePrefix<Marked<'ab'>, Marked<'a'>>>().toEqualTypeOf<'b'>();
expectTypeOf<RemoveSuffix<Marked<`${number}px`>, 'px'>>().toEqualTypeOf<`${number}`>();
expectTypeOf<StringLength<Marked<'ab'>>>().toEqualTypeOf<2>();
expectTypeOf<StringRepeat<Marked<'a'>, Marked<2>>>().toEqualTypeOf<'aa'>();
expectTypeOf<StringSlice<Marked<'abc'>, Marked<1>>>().toEqualTypeOf<'bc'>();
expectTypeOf<StringToNumber<Marked<'1'>>>().toEqualTypeOf<1>();

// A tagged `string` that is written into a result stays a placeholder.
type Id = Tagged<string, 'Id'>;
expectTypeOf<Join<['users', Id], '/'>>().toEqualTypeOf<`users/${Id}`>();
expectTypeOf<Replace<'users/:id', ':id', Id>>().toEqualTypeOf<`users/${Id}`>();

// A branded tuple is still a tuple.
expectTypeOf<Join<Marked<['a', 'b']>, '.'>>().toEqualTypeOf<'a.b'>();
expectTypeOf<Join<Marked<[1, 2, 3, 4, 5]>, ''>>().toEqualTypeOf<'12345'>();
expectTypeOf<Join<Branded<['git', ...string[]]>, ' '>>().toEqualTypeOf<'git' | `git ${string}`>();
expectTypeOf<Join<Marked<[...string[], 'z']>, ' '>>().toEqualTypeOf<'z' | `${string} z`>();

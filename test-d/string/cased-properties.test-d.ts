import { expectTypeOf } from 'expect-type';
import type {
  CamelCasedProperties,
  DelimiterCasedProperties,
  KebabCasedProperties,
  PascalCasedProperties,
  SnakeCasedProperties,
  Tagged,
  UnwrapTagged,
} from 'type-lattice';
import { some } from '../support.js';

declare const mark: unique symbol;
interface Account {
  readonly user_id: number;
  'display-name'?: string;
  HOME_TOWN: { zip_code: string };
  0: boolean;
  [mark]: true;
}
type Town = { zip_code: string };

expectTypeOf<CamelCasedProperties<Account>>().toEqualTypeOf<{
  readonly userId: number;
  displayName?: string;
  homeTown: Town;
  0: boolean;
  [mark]: true;
}>();
expectTypeOf<PascalCasedProperties<Account>>().toEqualTypeOf<{
  readonly UserId: number;
  DisplayName?: string;
  HomeTown: Town;
  0: boolean;
  [mark]: true;
}>();
expectTypeOf<SnakeCasedProperties<{ userId: 1; getURL?: () => 2 }>>().toEqualTypeOf<{
  user_id: 1;
  get_url?: () => 2;
}>();
expectTypeOf<KebabCasedProperties<{ userId: 1 } | { teamId: 2 } | null>>().toEqualTypeOf<
  { 'user-id': 1 } | { 'team-id': 2 } | null
>();
expectTypeOf<DelimiterCasedProperties<{ userId: 1 } & { teamId: 2 }, '.'>>().toEqualTypeOf<{
  'user.id': 1;
  'team.id': 2;
}>();
expectTypeOf<CamelCasedProperties<{ a_b: 1; 'a-b': 2 }>>().toEqualTypeOf<{ aB: 1 | 2 }>();

expectTypeOf<
  CamelCasedProperties<{ _raw_URL: 1 }, { preserveLeadingUnderscores: true; preserveConsecutiveUppercase: true }>
>().toEqualTypeOf<{ _rawURL: 1 }>();
expectTypeOf<PascalCasedProperties<{ p2p: 1 }, { splitOnNumbers: false }>>().toEqualTypeOf<{ P2p: 1 }>();
expectTypeOf<SnakeCasedProperties<{ line1: 1 }, { splitOnNumbers: true }>>().toEqualTypeOf<{ line_1: 1 }>();
expectTypeOf<KebabCasedProperties<{ 'a.b': 1 }, { splitOnPunctuation: true }>>().toEqualTypeOf<{ 'a-b': 1 }>();
// @ts-expect-error snake case has no such option
type Misplaced = SnakeCasedProperties<{}, { preserveLeadingUnderscores: true }>;

// Index signatures stay, and so do keys that are not made of words.
type Id = Tagged<string, 'Id'>;
enum Column {
  CreatedAt = 'created_at',
}
expectTypeOf<SnakeCasedProperties<{ [key: string]: 1 | 2; userId: 1 }>>().toEqualTypeOf<{
  [key: string]: 1 | 2;
  user_id: 1;
}>();
expectTypeOf<CamelCasedProperties<Record<`data_set_${string}`, 1>>>().toEqualTypeOf<Record<`dataSet${string}`, 1>>();
expectTypeOf<CamelCasedProperties<Record<Id, 1>>>().toEqualTypeOf<Record<Id, 1>>();
expectTypeOf<CamelCasedProperties<Record<`${number}`, 1>>>().toEqualTypeOf<Record<`${number}`, 1>>();
expectTypeOf<CamelCasedProperties<{ '-1': 1 }>>().toEqualTypeOf<{ '-1': 1 }>();
expectTypeOf<CamelCasedProperties<Record<Column, 1>>>().toEqualTypeOf<{ createdAt: 1 }>();

type Row = PascalCasedProperties<Tagged<Tagged<{ user_id: 1 }, 'saved_row'>, 'Checked'>>;
some<Row>() satisfies Tagged<Tagged<{ UserId: 1 }, 'saved_row'>, 'Checked'>;
expectTypeOf<UnwrapTagged<Row>>().toEqualTypeOf<{ UserId: 1 }>();
// @ts-expect-error it lacks the tags
some<{ UserId: 1 }>() satisfies Row;

type Whole = Id | Date | (() => void) | readonly Town[] | [Town] | Map<string, Town> | Set<Town> | Promise<Town>;
expectTypeOf<PascalCasedProperties<Whole>>().toEqualTypeOf<Whole>();
expectTypeOf<SnakeCasedProperties<object>>().toEqualTypeOf<object>();
expectTypeOf<CamelCasedProperties<any>>().toBeAny();
expectTypeOf<CamelCasedProperties<never>>().toBeNever();
expectTypeOf<CamelCasedProperties<unknown>>().toBeUnknown();

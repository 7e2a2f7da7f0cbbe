import { expectTypeOf } from 'expect-type';
import type {
  DeepCamelCasedProperties,
  DeepDelimiterCasedProperties,
  DeepKebabCasedProperties,
  DeepPascalCasedProperties,
  DeepSnakeCasedProperties,
  IsEqual,
  JsonValue,
  Tagged,
  UnwrapTagged,
} from 'type-lattice';
import { some } from '../support.js';
import type { Branded } from '../string/support.js';

type Town = { zip_code: string };
type CamelTown = { zipCode: string };

expectTypeOf<DeepCamelCasedProperties<{ readonly home_town?: Town | null }>>().toEqualTypeOf<{
  readonly homeTown?: CamelTown | null;
}>();
expectTypeOf<DeepPascalCasedProperties<{ a_b: Town[] }>>().toEqualTypeOf<{ AB: { ZipCode: string }[] }>();
expectTypeOf<DeepSnakeCasedProperties<{ homeTown: CamelTown }>>().toEqualTypeOf<{ home_town: Town }>();
expectTypeOf<DeepKebabCasedProperties<{ homeTown: CamelTown }>>().toEqualTypeOf<{
  'home-town': { 'zip-code': string };
}>();
expectTypeOf<DeepDelimiterCasedProperties<{ homeTown: CamelTown }, '.'>>().toEqualTypeOf<{
  'home.town': { 'zip.code': string };
}>();

// Containers keep their shape.
expectTypeOf<DeepSnakeCasedProperties<readonly CamelTown[]>>().toEqualTypeOf<readonly Town[]>();
expectTypeOf<DeepSnakeCasedProperties<string[] | []>>().toEqualTypeOf<string[] | []>();
expectTypeOf<DeepCamelCasedProperties<[Town, Town?]>>().toEqualTypeOf<[CamelTown, CamelTown?]>();
expectTypeOf<DeepCamelCasedProperties<readonly [...Town[], 1]>>().toEqualTypeOf<readonly [...CamelTown[], 1]>();
expectTypeOf<DeepSnakeCasedProperties<Map<string, CamelTown>>>().toEqualTypeOf<Map<string, Town>>();
expectTypeOf<DeepSnakeCasedProperties<ReadonlySet<CamelTown>>>().toEqualTypeOf<ReadonlySet<Town>>();
expectTypeOf<DeepSnakeCasedProperties<Promise<CamelTown>>>().toEqualTypeOf<Promise<Town>>();
expectTypeOf<DeepCamelCasedProperties<Record<string, Town>>>().toEqualTypeOf<Record<string, CamelTown>>();

// Options reach every depth, through containers too.
expectTypeOf<DeepSnakeCasedProperties<{ a1: [Set<{ b2: 1 }>] }, { splitOnNumbers: true }>>().toEqualTypeOf<{
  a_1: [Set<{ b_2: 1 }>];
}>();
expectTypeOf<DeepCamelCasedProperties<{ _id: 1 }[], { preserveLeadingUnderscores: true }>>().toEqualTypeOf<
  { _id: 1 }[]
>();
expectTypeOf<DeepCamelCasedProperties<{ a_b: Town[] }, { leaf: Town }>>().toEqualTypeOf<{ aB: Town[] }>();
expectTypeOf<DeepKebabCasedProperties<{ a1: Town }, { leaf: Town; splitOnNumbers: true }>>().toEqualTypeOf<{
  'a-1': Town;
}>();
// @ts-expect-error there is no such option
type Misspelt = DeepCamelCasedProperties<Town, { leaves: Town }>;
// @ts-expect-error every object would be a leaf
type NothingToDo = DeepSnakeCasedProperties<Town, { leaf: object }>;

// Leaves are taken whole.
type Id = Tagged<string, 'user_id'>;
type Leaves =
  | Id
  | Branded<number>
  | Date
  | RegExp
  | Int8Array
  | ArrayBufferView
  | WeakMap<Town, Town>
  | URL
  | Blob
  | ((town: Town) => Town);
expectTypeOf<DeepPascalCasedProperties<{ a: Leaves }>['A']>().toEqualTypeOf<Leaves>();
true satisfies IsEqual<DeepSnakeCasedProperties<{ mainPane: HTMLElement }>['main_pane'], HTMLElement>;
expectTypeOf<DeepSnakeCasedProperties<{ aB: unknown; cD: any; eF: never; gH: object }>>().toEqualTypeOf<{
  a_b: unknown;
  c_d: any;
  e_f: never;
  g_h: object;
}>();
expectTypeOf<DeepCamelCasedProperties<any>>().toBeAny();
expectTypeOf<DeepCamelCasedProperties<never>>().toBeNever();
expectTypeOf<DeepCamelCasedProperties<unknown>>().toBeUnknown();

// Neither the key of the tags, nor their names, nor what they carry is renamed.
type Saved = DeepPascalCasedProperties<{ row: Tagged<{ home_town: Town }, 'saved_row', Town> }>['Row'];
some<Saved>() satisfies Tagged<{ HomeTown: { ZipCode: string } }, 'saved_row', Town>;
expectTypeOf<UnwrapTagged<Saved>>().toEqualTypeOf<{ HomeTown: { ZipCode: string } }>();
type Pair = DeepCamelCasedProperties<Tagged<[Town, 1], 'sorted_pair'>>;
some<Pair>() satisfies Tagged<[CamelTown, 1], 'sorted_pair'>;
some<Tagged<[CamelTown, 1], 'sorted_pair'>>() satisfies Pair;
// @ts-expect-error it lacks the tag
some<[CamelTown, 1]>() satisfies Pair;
type Towns = DeepCamelCasedProperties<Tagged<Record<string, Town>, 'by_name'>>;
expectTypeOf<UnwrapTagged<Towns>>().toEqualTypeOf<Record<string, CamelTown>>();
expectTypeOf<DeepCamelCasedProperties<Record<Id, Town>>>().toEqualTypeOf<Record<Id, CamelTown>>();

// Recursive types.
interface Folder {
  folder_name: string;
  sub_folders: Folder[];
  parent_folder?: Folder;
}
type Expression = { op_name: string } | [Expression, Expression] | Expression[];
expectTypeOf<
  DeepCamelCasedProperties<Folder>['subFolders'][0]['subFolders'][0]['folderName']
>().toEqualTypeOf<string>();
some<Folder>() satisfies DeepSnakeCasedProperties<DeepCamelCasedProperties<Folder>>;
[[{ opName: 'a' }], { opName: 'b' }] satisfies DeepCamelCasedProperties<Expression>;
// @ts-expect-error the key is not converted
[[{ op_name: 'a' }], { opName: 'b' }] satisfies DeepCamelCasedProperties<Expression>;
some<JsonValue>() satisfies DeepCamelCasedProperties<JsonValue>;

// Generic code.
type Reply<Body> = DeepCamelCasedProperties<{ reply_body: Body; all_bodies: Body[]; first_pair: [Body, 1] }>;
expectTypeOf<Reply<Town>>().toEqualTypeOf<{
  replyBody: CamelTown;
  allBodies: CamelTown[];
  firstPair: [CamelTown, 1];
}>();
type Converted<Options extends { splitOnNumbers?: boolean }> = DeepSnakeCasedProperties<{ a1: 1 }, Options>;
expectTypeOf<Converted<{ splitOnNumbers: true }>>().toEqualTypeOf<{ a_1: 1 }>();

declare function camelize<T>(value: T): DeepCamelCasedProperties<T>;
function generic<T extends { home_town: Town }>(value: T): DeepCamelCasedProperties<T> {
  camelize(value).homeTown.zipCode satisfies string;
  some<DeepKebabCasedProperties<T>>()['home-town']['zip-code'] satisfies string;
  // @ts-expect-error the key is converted
  camelize(value).home_town;
  // @ts-expect-error the results differ
  camelize(value) satisfies DeepCamelCasedProperties<T, { preserveLeadingUnderscores: true }>;
  // @ts-expect-error the results differ
  some<DeepDelimiterCasedProperties<T, string>>() satisfies DeepDelimiterCasedProperties<T, '.'>;
  // @ts-expect-error its keys are not converted
  value satisfies DeepCamelCasedProperties<T>;
  return camelize(value);
}

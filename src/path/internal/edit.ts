import type { NamedKey } from '../../internal/key/named-key.js';
import type { NamedKeysOf } from '../../internal/key/named-keys-of.js';
import type { KeysNamed, Spellings } from '../../internal/key/same-key.js';
import type { TagKey } from '../../internal/key/tag-key.js';
import type { SetOptional } from '../../object/set-optional.js';
import type { SetRequired } from '../../object/set-required.js';
import type { OptionalFrom } from './optional-from.js';
import type {
  AddedToArray,
  BareArray,
  FirstSegment,
  RoutesThrough,
  RoutesWithin,
  UndeclaredRoutes,
  WithAdded,
} from './routes.js';
import type { SegmentsOf } from './segments.js';
import type { OwnArrayKeys, PathEnd, SegmentsInto } from './step.js';

/** What is done to the property at the end of a path. */
type Edit = 'omit' | 'required' | 'optional' | 'nonNullable';

/**
 * `T` with the edit made at each path, or the `Fault` of the paths if they have one.
 *
 * Generic code reads `Fault` as `unknown`, and then finds the edit of the bound of `T`. The `infer` keeps the
 * compiler from adding the branches that a narrower type might take.
 */
export type EditAtPaths<T, Path, Options, Kind extends Edit, Fault> = unknown extends Fault
  ? T extends unknown
    ? EditValue<T, SegmentsOf<Path, T, PathEnd<Options>>, PathEnd<Options>, Kind> extends infer Edited
      ? Edited
      : never
    : never
  : [Fault] extends [never]
    ? EditValue<T, SegmentsOf<Path, T, PathEnd<Options>>, PathEnd<Options>, Kind>
    : Fault;

/** For a value that has no key to be edited by: the whole type, or an element. */
type EditValue<T, Route, End, Kind> = [] extends Route
  ? Kind extends 'omit'
    ? unknown
    : EditInside<Kind extends 'nonNullable' ? NonNullable<T> : T, Exclude<Route, []>, End, Kind>
  : EditInside<T, Route, End, Kind>;

type EditInside<T, Route, End, Kind> = [Route] extends [never] ? T : EditMember<T, Route, End, Kind>;

type EditMember<T, Route, End, Kind> = T extends End
  ? T
  : [CommonSegments<FirstSegment<Route>, SegmentsInto<T, End>>] extends [never]
    ? T
    : T extends readonly unknown[]
      ? EditArray<T, Route, End, Kind>
      : EditObject<T, Route, End, Kind>;

// An intersection would say the same, but overflows on two large unions if either holds a pattern.
type CommonSegments<Left, Right> = Extract<Left, Right> | Extract<Right, Left>;

/** The keys at which routes end. */
type LastSegment<Route> = Route extends [infer Key] ? Key : never;

type EditObject<T, Route, End, Kind> = EditProperties<
  WithModifiers<T, LastSegment<Route>, Kind>,
  Spellings<LastSegment<Route>>,
  Exclude<Route, [unknown]>,
  End,
  Kind
>;

type WithModifiers<T, Keys, Kind> = Kind extends 'required'
  ? SetRequired<T, KeysNamed<T, Keys> & keyof T>
  : Kind extends 'optional'
    ? SetOptional<T, Extract<Exclude<NamedKeysOf<T>, TagKey>, Spellings<Keys>>>
    : T;

type EditProperties<T, Edited, Onward, End, Kind> = {
  [Key in keyof T as Key extends (Kind extends 'omit' ? Edited : never) ? Key & TagKey : Key]: Key extends TagKey
    ? T[Key]
    : EditInside<
        [Kind, Key] extends ['nonNullable', Edited] ? NonNullable<T[Key]> : T[Key],
        RoutesThrough<Key, Onward> | (Key extends NamedKey<Key> ? never : SharedRoutes<T, Key, Onward>),
        End,
        Kind
      >;
} & {};

/** The routes that go on through some entry of an index signature, and so through all of them. */
type SharedRoutes<T, Signature, Route> = Exclude<RoutesWithin<Signature, UndeclaredRoutes<T, Route>>, []>;

type EditArray<T extends readonly unknown[], Route, End, Kind> = WithAdded<
  EditElements<
    WithElementModifiers<BareArray<T>, Extract<OwnArrayKeys<BareArray<T>>, LastSegment<Route>>, Kind>,
    Route,
    SharedRoutes<T, number, Route>,
    End,
    Kind
  >,
  EditObject<AddedToArray<T>, Exclude<Route, [`${number}`, ...unknown[]]>, End, Kind>
>;

type WithElementModifiers<T extends readonly unknown[], Positions, Kind> = [Positions] extends [never]
  ? T
  : Kind extends 'required'
    ? SetRequired<T, Positions & keyof T>
    : Kind extends 'optional'
      ? OptionalFrom<T, Positions>
      : T;

type EditElements<T, Route, RestRoute, End, Kind> = T extends readonly unknown[]
  ? EditEachElement<T, Route, RestRoute, End, Kind>
  : T;

type EditEachElement<T, Route, RestRoute, End, Kind> = {
  [Key in keyof T]: EditValue<
    T[Key],
    | RoutesThrough<Key, Route>
    | RoutesThrough<Key, Exclude<Route, [unknown]>>
    | (number extends Key ? RestRoute : never),
    End,
    Kind
  >;
};

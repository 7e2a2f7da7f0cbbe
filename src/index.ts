export type { IsAny } from './core/is-any.js';
export type { IsEqual } from './core/is-equal.js';
export type { IsLiteral } from './core/is-literal.js';
export type { IsNever } from './core/is-never.js';
export type { IsTuple } from './core/is-tuple.js';
export type { IsUnion } from './core/is-union.js';
export type { IsUnknown } from './core/is-unknown.js';
export type { KeysOfUnion } from './core/keys-of-union.js';
export type { LeafRegistry } from './core/leaf.js';
export type { And, If, Or } from './core/logic.js';
export type { OptionalKeysOf } from './core/optional-keys-of.js';
export type { Primitive } from './core/primitive.js';
export type { ReadonlyKeysOf } from './core/readonly-keys-of.js';
export type { RequiredKeysOf } from './core/required-keys-of.js';
export type { Simplify } from './core/simplify.js';
export type { UnionToIntersection } from './core/union-to-intersection.js';
export type { Violation } from './core/violation.js';
export type { WritableKeysOf } from './core/writable-keys-of.js';

export type { Between } from './constraint/between.js';
export type { Exact } from './constraint/exact.js';
export type { Explicit, Unspecified } from './constraint/explicit.js';
export type { NotAny } from './constraint/not-any.js';
export type { Not } from './constraint/not.js';
export type { OpenUnion, OpenUnionInput } from './constraint/open-union.js';
export type { Overlaps } from './constraint/overlaps.js';
export type { Super } from './constraint/super.js';
export type { Unlike } from './constraint/unlike.js';

export type { ConditionalPick } from './object/conditional-pick.js';
export type { DistributedOmit } from './object/distributed-omit.js';
export type { DistributedPick } from './object/distributed-pick.js';
export type { EmptyObject } from './object/empty-object.js';
export type { Entries } from './object/entries.js';
export type { Except } from './object/except.js';
export type { KeysAccepting } from './object/keys-accepting.js';
export type { KeysOfType } from './object/keys-of-type.js';
export type { Merge } from './object/merge.js';
export type { RequireAllOrNone, RequireAtLeastOne, RequireExactlyOne } from './object/require-keys.js';
export type { SetNonNullable } from './object/set-non-nullable.js';
export type { SetOptional } from './object/set-optional.js';
export type { SetReadonly } from './object/set-readonly.js';
export type { SetRequired } from './object/set-required.js';
export type { Tagged, UnwrapTagged } from './object/tagged.js';
export type { ValueOf } from './object/value-of.js';
export type { Without } from './object/without.js';
export type { Writable } from './object/writable.js';

export type { Arrayable } from './union/arrayable.js';
export type { LiteralUnion } from './union/literal-union.js';
export type { OneOf } from './union/one-of.js';
export type { Promisable } from './union/promisable.js';
export type { Truthy } from './union/truthy.js';

export type { ArrayElement } from './tuple/array-element.js';
export type { NonEmptyTuple } from './tuple/non-empty-tuple.js';
export type { TupleOf } from './tuple/tuple-of.js';

export type { CamelCase, PascalCase } from './string/camel-case.js';
export type { KebabCase, SnakeCase } from './string/delimited-case.js';
export type { Join } from './string/join.js';
export type { Replace } from './string/replace.js';
export type { Split } from './string/split.js';
export type { Trim } from './string/trim.js';

export type { Add, Divide, Multiply, Remainder, Subtract } from './number/arithmetic.js';
export type { GreaterThan, GreaterThanOrEqual, LessThan, LessThanOrEqual } from './number/comparison.js';
export type { InRange } from './number/in-range.js';
export type { IntClosedRange, IntRange } from './number/int-range.js';
export type { Integer } from './number/integer.js';

export type { DeepMerge } from './deep/deep-merge.js';
export type { DeepNonNullable } from './deep/deep-non-nullable.js';
export type { DeepPartial } from './deep/deep-partial.js';
export type { DeepReadonly } from './deep/deep-readonly.js';
export type { DeepRequired } from './deep/deep-required.js';
export type { DeepWritable } from './deep/deep-writable.js';
export type { Range } from './deep/range.js';

export type { DeepOmit } from './path/deep-omit.js';
export type { DeepPick } from './path/deep-pick.js';
export type { Get } from './path/get.js';
export type { Paths } from './path/paths.js';
export type { ValidPath } from './path/valid-path.js';

export type { Apply } from './kind/apply.js';
export type { Compose } from './kind/compose.js';
export type { Constant } from './kind/constant.js';
export type { DeepMapValues } from './kind/deep-map-values.js';
export type { FilterTuple } from './kind/filter-tuple.js';
export type { Flip } from './kind/flip.js';
export type { Bifunctor, ContravariantFunctor, Functor } from './kind/functor.js';
export type { KindRegistry } from './kind/kind-registry.js';
export type { Kind, TypeConstructor } from './kind/kind.js';
export type { MapUnion } from './kind/map-union.js';
export type { MapTuple, MapValues } from './kind/map-values.js';
export type { Applicative, Monad } from './kind/monad.js';
export type { PartialApply } from './kind/partial-apply.js';
export type { Pipe } from './kind/pipe.js';
export type { ReduceTuple } from './kind/reduce-tuple.js';
export type { Returning } from './kind/returning.js';
export type { Foldable, Traversable } from './kind/traversable.js';
export type { Arg, TypeLambda } from './kind/type-lambda.js';
export type { Contravariant, Covariant, Invariant } from './kind/variance-markers.js';
export type { VarianceOf } from './kind/variance-of.js';

export type { ComposeFunction } from './function/compose-function.js';
export type { AbstractConstructor, Constructor } from './function/constructor.js';
export type { FlowFunction } from './function/flow-function.js';
export type { Mixed } from './function/mixed.js';
export type { OverloadParameters } from './function/overload-parameters.js';
export type { OverloadReturnType } from './function/overload-return-type.js';
export type { Overloads } from './function/overloads.js';
export type { PipeFunction } from './function/pipe-function.js';

export type { JsonArray, JsonObject, JsonPrimitive, JsonValue } from './json/json-value.js';
export type { Jsonify } from './json/jsonify.js';

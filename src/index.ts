export type { Arrayable } from './basic/arrayable.js';
export type { LeafRegistry } from './basic/leaf-registry.js';
export type { Primitive } from './basic/primitive.js';
export type { Promisable } from './basic/promisable.js';
export type { Simplify } from './basic/simplify.js';
export type { Violation } from './basic/violation.js';

export type { IsAny } from './predicate/is-any.js';
export type { IsEqual } from './predicate/is-equal.js';
export type { IsLiteral, IsNumericLiteral, IsStringLiteral } from './predicate/is-literal.js';
export type { IsNever } from './predicate/is-never.js';
export type { IsNullable, IsOptional } from './predicate/is-nullable.js';
export type { IsTuple } from './predicate/is-tuple.js';
export type { IsUnion } from './predicate/is-union.js';
export type { IsUnknown } from './predicate/is-unknown.js';
export type { And, If, Or } from './predicate/logic.js';

export type { HasOptionalKeys, HasRequiredKeys } from './key/has-keys.js';
export type { KeysAccepting } from './key/keys-accepting.js';
export type { KeysOfType } from './key/keys-of-type.js';
export type { KeysOfUnion } from './key/keys-of-union.js';
export type { OptionalKeysOf } from './key/optional-keys-of.js';
export type { ReadonlyKeysOf } from './key/readonly-keys-of.js';
export type { RequiredKeysOf } from './key/required-keys-of.js';
export type { WritableKeysOf } from './key/writable-keys-of.js';

export type { ConditionalExcept, ConditionalPick } from './object/conditional-pick.js';
export type { DistributedOmit } from './object/distributed-omit.js';
export type { DistributedPick } from './object/distributed-pick.js';
export type { EmptyObject, IsEmptyObject } from './object/empty-object.js';
export type { Entries, Entry } from './object/entries.js';
export type { Except } from './object/except.js';
export type { OmitIndexSignature, PickIndexSignature } from './object/index-signature.js';
export type { InvariantOf } from './object/invariant-of.js';
export type { Merge } from './object/merge.js';
export type { NonEmptyObject } from './object/non-empty-object.js';
export type { OverrideProperties } from './object/override-properties.js';
export type { RenameKeys } from './object/rename-keys.js';
export type {
  RequireAllOrNone,
  RequireAtLeastOne,
  RequireExactlyOne,
  RequireOneOrNone,
} from './object/require-keys.js';
export type { SetFieldType } from './object/set-field-type.js';
export type { SetNonNullable } from './object/set-non-nullable.js';
export type { SetOptional } from './object/set-optional.js';
export type { SetReadonly } from './object/set-readonly.js';
export type { SetRequired } from './object/set-required.js';
export type { SingleKeyObject } from './object/single-key-object.js';
export type { Spread } from './object/spread.js';
export type { GetTagMetadata, Tagged, UnwrapTagged } from './object/tagged.js';
export type { UnknownRecord } from './object/unknown-record.js';
export type { ValueOf } from './object/value-of.js';
export type { Writable } from './object/writable.js';

export type { LiteralToPrimitive } from './union/literal-to-primitive.js';
export type { LiteralUnion } from './union/literal-union.js';
export type { ExcludeStrict, ExtractStrict } from './union/strict-members.js';
export type { TaggedUnion } from './union/tagged-union.js';
export type { Truthy } from './union/truthy.js';
export type { AllUnionFields, SharedUnionFields } from './union/union-fields.js';
export type { UnionToIntersection } from './union/union-to-intersection.js';
export type { UnionToTuple } from './union/union-to-tuple.js';

export type { ArrayElement, TupleToUnion } from './tuple/array-element.js';
export type { ArrayIndices } from './tuple/array-indices.js';
export type { ArrayReverse } from './tuple/array-reverse.js';
export type { ArraySlice } from './tuple/array-slice.js';
export type { ArrayTail } from './tuple/array-tail.js';
export type { Includes } from './tuple/includes.js';
export type { IterableElement } from './tuple/iterable-element.js';
export type { LastArrayElement } from './tuple/last-array-element.js';
export type { NonEmptyTuple } from './tuple/non-empty-tuple.js';
export type { TupleOf } from './tuple/tuple-of.js';
export type { TupleToObject } from './tuple/tuple-to-object.js';
export type { TypedArray } from './tuple/typed-array.js';
export type { UnknownArray } from './tuple/unknown-array.js';

export type { CamelCase, PascalCase } from './string/camel-case.js';
export type {
  CamelCasedProperties,
  DelimiterCasedProperties,
  KebabCasedProperties,
  PascalCasedProperties,
  SnakeCasedProperties,
} from './string/cased-properties.js';
export type { DelimiterCase, KebabCase, ScreamingSnakeCase, SnakeCase } from './string/delimited-case.js';
export type { Join } from './string/join.js';
export type { NonEmptyString } from './string/non-empty-string.js';
export type { RemovePrefix, RemoveSuffix } from './string/remove-affix.js';
export type { Replace } from './string/replace.js';
export type { Split } from './string/split.js';
export type { StringLength } from './string/string-length.js';
export type { StringRepeat } from './string/string-repeat.js';
export type { StringSlice } from './string/string-slice.js';
export type { StringToNumber } from './string/string-to-number.js';
export type { Trim } from './string/trim.js';
export type { Words } from './string/words.js';

export type { Absolute } from './number/absolute.js';
export type { Add, Divide, Multiply, Remainder, Subtract } from './number/arithmetic.js';
export type { GreaterThan, GreaterThanOrEqual, LessThan, LessThanOrEqual } from './number/comparison.js';
export type { InRange } from './number/in-range.js';
export type { IntClosedRange, IntRange } from './number/int-range.js';
export type { Integer } from './number/integer.js';
export type { IsInteger } from './number/is-integer.js';
export type { Negative, NonNegative, NonNegativeInteger } from './number/sign.js';

export type {
  DeepCamelCasedProperties,
  DeepDelimiterCasedProperties,
  DeepKebabCasedProperties,
  DeepPascalCasedProperties,
  DeepSnakeCasedProperties,
} from './deep/deep-cased-properties.js';
export type { DeepConditionalPick } from './deep/deep-conditional-pick.js';
export type { DeepMerge } from './deep/deep-merge.js';
export type { DeepNonNullable } from './deep/deep-non-nullable.js';
export type { DeepNullable } from './deep/deep-nullable.js';
export type { DeepPartial } from './deep/deep-partial.js';
export type { DeepReadonly } from './deep/deep-readonly.js';
export type { DeepRequired } from './deep/deep-required.js';
export type { DeepSimplify } from './deep/deep-simplify.js';
export type { DeepWritable } from './deep/deep-writable.js';
export type { Schema } from './deep/schema.js';

export type { DeepOmit } from './path/deep-omit.js';
export type { DeepPick } from './path/deep-pick.js';
export type { DeepSetNonNullable } from './path/deep-set-non-nullable.js';
export type { DeepSetOptional } from './path/deep-set-optional.js';
export type { DeepSetRequired } from './path/deep-set-required.js';
export type { Get } from './path/get.js';
export type { Paths } from './path/paths.js';
export type { ValidPath } from './path/valid-path.js';

export type { JsonArray, JsonObject, JsonPrimitive, JsonValue } from './json/json-value.js';
export type { Jsonifiable } from './json/jsonifiable.js';
export type { Jsonify } from './json/jsonify.js';
export type { StructuredCloneable } from './json/structured-cloneable.js';

export type { AbstractClass, Class } from './function/class.js';
export type { ComposeFunction } from './function/compose-function.js';
export type { AbstractConstructor, Constructor } from './function/constructor.js';
export type { FlowFunction } from './function/flow-function.js';
export type { Mixed } from './function/mixed.js';
export type { OverloadParameters } from './function/overload-parameters.js';
export type { OverloadReturnType } from './function/overload-return-type.js';
export type { Overloads } from './function/overloads.js';
export type { PipeFunction } from './function/pipe-function.js';
export type { SetParameterType } from './function/set-parameter-type.js';
export type { Asyncify, SetReturnType } from './function/set-return-type.js';

export type { Apply } from './kind/apply.js';
export type { Compose } from './kind/compose.js';
export type { Constant } from './kind/constant.js';
export type { DeepMapValues } from './kind/deep-map-values.js';
export type { FilterTuple } from './kind/filter-tuple.js';
export type { Flip } from './kind/flip.js';
export type { Bifunctor, ContravariantFunctor, Functor } from './kind/functor.js';
export type { KindArgs, KindOf } from './kind/kind-of.js';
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

export type { NotAny } from './negation/not-any.js';
export type { Not } from './negation/not.js';
export type { OneOf } from './negation/one-of.js';
export type { OpenUnion, OpenUnionInput } from './negation/open-union.js';
export type { StringExcept } from './negation/string-except.js';
export type { StringOtherThan } from './negation/string-other-than.js';
export type { Unlike } from './negation/unlike.js';
export type { WithRest } from './negation/with-rest.js';
export type { Without } from './negation/without.js';

export type { Between } from './bound/between.js';
export type { Explicit, Unspecified } from './bound/explicit.js';
export type { Including } from './bound/including.js';
export type { Overlaps } from './bound/overlaps.js';
export type { Range } from './bound/range.js';
export type { Super } from './bound/super.js';

export type { Exact } from './exact/exact.js';

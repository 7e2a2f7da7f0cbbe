// Without `strictNullChecks`, `unknown` extends an object type that requires nothing. No type may take one for the other.
import { expectTypeOf } from 'expect-type';
import type {
  Constant,
  DeepMapValues,
  DeepOmit,
  DeepPick,
  DeepReadonly,
  Get,
  IsEqual,
  IsUnknown,
  Jsonify,
  Overloads,
  Paths,
  Pipe,
  Range,
  TypeLambda,
  ValidPath,
  Violation,
} from 'type-lattice';

type Theme = { colour?: string; size?: number };
type Settings = { theme: Theme; extra: unknown };

declare function same<Left, Right>(verdict: IsEqual<Left, Right>): void;

same<IsUnknown<Theme>, false>(true);
same<DeepReadonly<Theme>, { readonly colour?: string; readonly size?: number }>(true);

same<Get<Settings, 'theme.size'>, number>(true);
same<ValidPath<'theme.size', Settings>, 'theme.size'>(true);
same<Get<Settings, 'theme.sise'>, Violation<'no such key', 'sise'>>(true);
same<Get<Settings, 'extra.size'>, Violation<'no such key', 'size'>>(true);
same<Get<{ at: Theme } | { at: unknown }, 'at.size'>, unknown>(true);
same<DeepPick<Settings, 'theme.size'>, { theme: { size?: number } }>(true);
same<DeepOmit<Settings, 'theme.size'>, { theme: { colour?: string }; extra: unknown }>(true);

// The count that keeps `Paths` within its budget sees through such objects too.
type Knot = { [Key in 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'i' | 'j']?: Knot };
expectTypeOf<Paths<Knot, { depth: 6 }>>().toExtend<Violation<'too many paths: use ValidPath, or a depth of at most'>>();

same<DeepMapValues<{ theme: Theme }, Constant<0>>, { theme: { colour?: 0; size?: 0 } }>(true);

interface Themed extends TypeLambda<[theme: Theme]> {
  result: 'themed';
}
same<Pipe<{ size: 1 }, [Themed]>, 'themed'>(true);
expectTypeOf<Pipe<{ size: 'big' }, [Themed]>>().toExtend<Violation<'step 1 does not accept its input'>>();

same<Range<{ size: 1; font: string }, { size?: number }>, { size?: number; font?: string }>(true);
same<Range<Theme, { size?: number }>, { size?: number; colour?: string }>(true);

same<Jsonify<{ theme: Theme }>, { theme: { colour?: string; size?: number } }>(true);
same<Jsonify<Theme[]>, { colour?: string; size?: number }[]>(true);

same<ThisParameterType<Overloads<(this: Theme) => void>>, Theme>(true);

import type { OptionalKeysOf, ReadonlyKeysOf, RequiredKeysOf } from 'type-lattice';

// Without `strictNullChecks`, to read an optional key gives no `undefined`.
type Row = { readonly id: number; tag?: string };

'tag' satisfies OptionalKeysOf<Row>;
// @ts-expect-error is required
'id' satisfies OptionalKeysOf<Row>;
'id' satisfies RequiredKeysOf<Row>;
// @ts-expect-error is optional
'tag' satisfies RequiredKeysOf<Row>;
'id' satisfies ReadonlyKeysOf<Row>;
// @ts-expect-error is writable
'tag' satisfies ReadonlyKeysOf<Row>;
// @ts-expect-error is writable
'tag' satisfies ReadonlyKeysOf<Record<string, 1>>;

import type {
  DeepConditionalPick,
  DeepNullable,
  DeepSimplify,
  Schema,
  DeepMerge,
  DeepNonNullable,
  DeepPartial,
  DeepReadonly,
  DeepRequired,
  DeepWritable,
} from 'type-lattice';

interface Order {
  readonly id: string;
  due?: Date;
  lines: { qty: number | null }[];
  totals: Map<string, { net: number }>;
}

export type HoverDeepPartial = DeepPartial<Order>;
export type HoverDeepRequired = DeepRequired<Order>;
export type HoverDeepReadonly = DeepReadonly<Order>;
export type HoverDeepWritable = DeepWritable<Order>;
export type HoverDeepNonNullable = DeepNonNullable<Order>;
export type HoverDeepMerge = DeepMerge<{ net: { host: string; port: 80 } }, { net: { port?: 443 }; tls: true }>;

export type MisspeltOption = DeepPartial<Order, { leaves: Date }>;
export type LeafTooWide = DeepPartial<Order, { leaf: object }>;

export const wrongValue: DeepPartial<Order> = { lines: [{ qty: 'two' }] };
export const misspeltKey: DeepPartial<Order> = { lines: [{ qti: 2 }] };
export const notWhole = <Row>(patch: DeepPartial<Row>): Row => patch;
export const notAPatch = <Row>(): DeepPartial<{ row: Row }> => ({ row: 5 });
export const notWritable = <Row>(row: DeepReadonly<Row>): Row => row;

export type HoverDeepNullable = DeepNullable<Order>;
export type HoverDeepSimplify = DeepSimplify<{ at: { x: 1 } } & { at: { y: 2 } }>;
export type HoverDeepConditionalPick = DeepConditionalPick<{ id: 1; owner?: { name: string; id: 2 } }, number>;
export type HoverSchema = Schema<Order, boolean>;

type Grow<T> = { left: Grow<[T]>; right: Grow<T[]> };
export const endless: DeepConditionalPick<Grow<1>, Date> = {};

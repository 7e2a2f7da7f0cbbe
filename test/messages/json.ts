import type { Jsonifiable, Jsonify, JsonValue, StructuredCloneable } from 'type-lattice';

export const withBigint: Jsonify<{ id: bigint }> = { id: 1 };
export const notJson: JsonValue = { started: new Date() };

export type HoverJsonify = Jsonify<{
  at: Date;
  note: string | undefined;
  lines: { price: number; span: [Date, Date?]; total(): number }[];
  seen: Set<string>;
  extra: unknown;
}>;

export const lossy: Jsonifiable = { id: 1n };
export const uncopied: StructuredCloneable = { run() {} };

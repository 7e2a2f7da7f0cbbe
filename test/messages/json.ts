import type { Jsonify, JsonValue } from 'type-lattice';

export const withBigint: Jsonify<{ id: bigint }> = { id: 1 };
export const notJson: JsonValue = { started: new Date() };

export type HoverJsonify = Jsonify<{
  at: Date;
  note: string | undefined;
  lines: { price: number; span: [Date, Date?]; total(): number }[];
  seen: Set<string>;
  extra: unknown;
}>;

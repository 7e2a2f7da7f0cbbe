import type { DeepSetNonNullable, DeepSetOptional, DeepSetRequired } from 'type-lattice';
import type { DeepOmit, DeepPick, Get, Paths, ValidPath } from 'type-lattice';

interface Staff {
  id: number;
  boss?: Staff;
  team: Staff[];
}
type Order = { readonly id: number; buyer?: { name: string; card: string }; lines: { sku: string; qty: number }[] };
type Web = { a: Web; b: Web; c: Web; d: Web };
type Ten<Step extends string> = `${Step}${Step}${Step}${Step}${Step}${Step}${Step}${Step}${Step}${Step}`;

declare const staff: Staff;
declare function read<T, Path extends string>(from: T, path: ValidPath<Path, T>): Get<T, Path>;
declare function at<T, const Path extends readonly PropertyKey[]>(from: T, path: ValidPath<Path, T>): Get<T, Path>;

read(staff, 'boss.name');
read(staff, 'team.first');
read(staff, 'team[0].name');
read(staff, 'id.value');
at(staff, ['team', 0, 'name']);
at(staff, ['id', 'value']);
at(staff, ['id'] as string[]);

export const missing: Get<Order, 'buyer.nmae'> = 'Ada';
export const tooLong: Get<Staff, `${Ten<Ten<'boss.boss.'>>}id`> = 1;
export const notAPath: ValidPath<true, Order> = true;

export const unlisted: Paths<Order> = 'buyer.nmae';
export const tooMany: Paths<Web, { depth: 12 }> = 'a.b';
export type BadDepth = Paths<Order, { depth: 0 }>;
export type BadOption = Paths<Order, { depth: 2; laef: Date }>;
export type BadLeaf = Paths<Order, { depth: 2; leaf: object }>;
export type BadGetOption = Get<Order, 'id', { strcit: false }>;

export type RequiredTypo = DeepSetRequired<Order, 'buyer.nmae'>;
export type PickTypo = DeepPick<Order, 'id' | 'buyer.nmae'>;
export type OmitTypo = DeepOmit<Order, 'buyer.crad'>;

export type HoverPaths = Paths<Order>;
export type HoverLeaves = Paths<Order, { leavesOnly: true; bracketNotation: true }>;
export type HoverDeepSetRequired = DeepSetRequired<Order, 'buyer'>;
export type HoverDeepSetOptional = DeepSetOptional<Order, 'id' | `lines.${number}.qty`>;
export type HoverDeepSetNonNullable = DeepSetNonNullable<{ owner: { email: string | null } | null }, 'owner.email'>;
export type HoverGet = Get<Order, 'buyer.name'>;
export type HoverDeepPick = DeepPick<Order, 'id' | 'buyer.name' | `lines.${number}.sku`>;
export type HoverDeepOmit = DeepOmit<Order, 'buyer.card' | `lines.${number}.qty`>;

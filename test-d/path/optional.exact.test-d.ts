import type { DeepOmit, DeepPick, Get } from 'type-lattice';

type Form = { name?: { first?: string; last: string }; note?: { text: string; pin: 1 } | undefined };

// An optional property does not gain `undefined`, and one that had it keeps it.
export const picked: DeepPick<Form, 'name.first' | 'note.text'> = { name: {}, note: undefined };
export const omitted: DeepOmit<Form, 'name.last' | 'note.pin'> = { name: {}, note: undefined };
// @ts-expect-error on the way to a picked property
export const pickedParent: DeepPick<Form, 'name.first'> = { name: undefined };
// @ts-expect-error at a picked property
export const pickedChild: DeepPick<Form, 'name.first'> = { name: { first: undefined } };
// @ts-expect-error at the entry of an index signature
export const pickedEntry: DeepPick<Record<string, 1>, 'x'> = { x: undefined };
// @ts-expect-error in an optional element
export const pickedElement: DeepPick<[{ a: 1 }?], '0.a'> = [undefined];
// @ts-expect-error on the way to a removed property
export const omittedParent: DeepOmit<Form, 'name.last'> = { name: undefined };
// @ts-expect-error beside a removed property
export const omittedSibling: DeepOmit<Form, 'name.last'> = { name: { first: undefined } };

// What is read from an optional property is a true `undefined`.
export const read: { value?: Get<Form, 'name.first'> } = { value: undefined };

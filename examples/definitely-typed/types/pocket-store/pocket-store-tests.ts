import { createStore } from 'pocket-store';

interface Editor {
  font: { family: string; size: number };
  tabs: { path: string; pinned: boolean }[];
  saved?: Date;
}
declare const initial: Editor;

// $ExpectType Store<Editor>
const store = createStore(initial, { undo: { steps: 50 } });
// @ts-expect-error more steps than the library keeps
createStore(initial, { undo: { steps: 101 } });

// $ExpectType number
store.get('font.size');
// $ExpectType { readonly family: string; readonly size: number; }
store.get('font');
// $ExpectType string | undefined
store.get('tabs.0.path');
// $ExpectType Date | undefined
store.get().saved;
// @ts-expect-error no such path
store.get('font.weight');
// @ts-expect-error the state is read-only
store.get().font.size = 14;

store.patch({ font: { size: 14 }, saved: new Date() });
store.patch({ tabs: [{ path: 'a.txt', pinned: false }] });
// @ts-expect-error an array is replaced, so its elements must be whole
store.patch({ tabs: [{ pinned: true }] });

// $ExpectType void
store.transaction(() => store.undo());
// $ExpectType number
store.transaction(() => store.get('tabs').length);
// @ts-expect-error asynchronous work
store.transaction(() => Promise.resolve());

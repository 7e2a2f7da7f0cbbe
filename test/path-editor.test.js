import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openInEditor } from './support/editor.js';

const prelude = `
  import type { DeepOmit, DeepPick, DeepSetOptional, DeepSetRequired, Get, Paths, ValidPath } from 'type-lattice';
  interface Staff {
    /** The payroll number. */
    id: number;
    /** Whom they report to. */
    boss?: Staff;
    team: Staff[];
    desk: [floor: { level: number; wing: string }, seat: number];
  }
  declare const staff: Staff;
  declare function read<T, Path extends string>(from: T, path: ValidPath<Path, T>): Get<T, Path>;
  declare function at<T, const Path extends readonly PropertyKey[]>(from: T, path: ValidPath<Path, T>): Get<T, Path>;
`;

const editor = openInEditor({ files: {} });

/** Types a line into the editor, and returns the position of the `^` in it. */
function type(line) {
  editor.write('main.ts', prelude + line.replace('^', ''));
  return prelude.length + line.indexOf('^');
}

/** What is offered, narrowed as an editor narrows it: to the entries that begin with the segments already typed. */
function completions(line) {
  const typed = /'([^']*\.)\w*\^/.exec(line)?.[1] ?? '';
  return editor
    .completions('main.ts', type(line))
    .filter((name) => name.startsWith(typed))
    .sort();
}

function hover(line) {
  const { text, comment } = editor.hover('main.ts', type(line));
  return { shown: text.replace(/\s+/g, ' '), comment };
}

const keysUnder = (prefix) => ['boss', 'desk', 'id', 'team'].map((key) => prefix + key);

for (const [line, expected] of [
  [`read(staff, '^');`, keysUnder('')],
  [`read(staff, 'boss.^');`, keysUnder('boss.')],
  [`read(staff, 'boss.te^');`, keysUnder('boss.')],
  [`read(staff, 'team.0.^');`, keysUnder('team.0.')],
  [`read(staff, 'team[0].^');`, keysUnder('team[0].')],
  [`read(staff, 'desk.^');`, ['desk.0', 'desk.1']],
  [`read(staff, 'id.^');`, []],
  [`read(staff, '${'boss.'.repeat(50)}^');`, keysUnder('boss.'.repeat(50))],
  [`at(staff, ['desk', 0, '^']);`, ['level', 'wing']],
  [`type Picked = DeepPick<Staff, 'boss.^'>;`, keysUnder('boss.')],
  [`type Omitted = DeepOmit<Staff, 'desk.0.^'>;`, ['desk.0.level', 'desk.0.wing']],
  [`const path: Paths<Staff, { depth: 1 }> = '^';`, keysUnder('')],
  [`type Listed = Paths<Staff, { ^ }>;`, ['bracketNotation', 'depth', 'leaf', 'leavesOnly']],
  [`type Read = Get<Staff, 'id', { ^ }>;`, ['leaf', 'strict']],
]) {
  test(`completes ${line.slice(0, 60)}`, () => assert.deepEqual(completions(line), expected));
}

test('an array with properties of its own hovers as an intersection', () => {
  const { shown } = hover(`type ^Match = DeepPick<RegExpExecArray, 'index' | '1'>;`);
  assert.equal(shown, 'type Match = string[] & { index: number; }');
});

test('DeepPick and DeepOmit hover as plain objects, with tuple labels', () => {
  assert.equal(
    hover(`type ^Picked = DeepPick<Staff, 'boss.id' | 'team.0.id' | 'desk.0.wing'>;`).shown,
    'type Picked = { boss?: { id: number; } | undefined; team: { id: number; }[]; desk: [floor: { wing: string; }, seat: unknown]; }',
  );
  assert.equal(
    hover(`type ^Omitted = DeepOmit<Staff, 'id' | 'team' | 'desk.0.wing'>;`).shown,
    'type Omitted = { boss?: Staff | undefined; desk: [floor: { level: number; }, seat: number]; }',
  );
});

for (const transform of [
  `DeepPick<Staff, 'boss.id'>`,
  `DeepOmit<Staff, 'boss.team'>`,
  `DeepSetRequired<Staff, 'boss'>`,
  `DeepSetOptional<Staff, 'boss.id'>`,
]) {
  test(`doc comments survive ${transform}`, () => {
    assert.equal(hover(`declare const value: ${transform}; value.^boss;`).comment, 'Whom they report to.');
    assert.equal(hover(`declare const value: ${transform}; value.boss?.^id;`).comment, 'The payroll number.');
  });
}

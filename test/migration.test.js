// The migration guide: it answers for each export of each peer, and each answer gives the peer's result or has a note.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { readDeclarations } from '../scripts/support/declarations.js';
import { listFiles } from '../scripts/support/files.js';
import { parseAnswers, peers, readAnswers, replacementFor } from '../scripts/support/migration.js';
import { moveImports } from '../scripts/support/move-imports.js';
import { root } from '../scripts/support/paths.js';
import { compare, refused } from './differential/compare.js';
import { declarations } from './migration/pools.js';

const { exported } = readDeclarations();
const assertNone = (problems) => assert.ok(problems.length === 0, `${problems.length} found:\n${problems.join('\n')}`);
const namesOf = (answers) => answers.map(({ name }) => name);

function exportsOf(peer) {
  const options = { noLib: true, types: [], module: ts.ModuleKind.NodeNext };
  const path = ts.resolveModuleName(peer, join(root, 'bench/index.js'), options, ts.sys).resolvedModule
    .resolvedFileName;
  const program = ts.createProgram([path], options);
  const checker = program.getTypeChecker();
  return namesOf(checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))));
}

for (const peer of peers) {
  const answers = readAnswers(peer);
  const usable = answers.filter(({ kind }) => kind !== 'declined');
  const { pool, differences } = await import(`./migration/${peer}.js`);
  const subjectOf = (use) =>
    usable.find(({ name }) => name === use.match(/\w+/g).find((word) => namesOf(usable).includes(word)));

  test(`each export of ${peer} has one answer, and nothing else has`, () => {
    assert.deepEqual(namesOf(answers).sort(), exportsOf(peer).sort());
  });

  test(`each name of ours in the answers for ${peer} is exported`, () => {
    const named = usable.filter(({ kind, entry }) => kind !== 'alias' && entry === 'type-lattice');
    assertNone(named.map(({ ours }) => ours).filter((name) => !exported.has(name)));
  });

  test(`each name of ${peer} that is declined has a reason, and is not exported`, () => {
    assertNone(namesOf(answers.filter(({ kind, name, note }) => kind === 'declined' && (!note || exported.has(name)))));
  });

  test(`each answer for ${peer} is tried`, () => {
    const tried = new Set([...pool, ...differences.map(([use]) => use)].flatMap((use) => use.match(/\w+/g)));
    // The names that are shared with type-fest are compared at length in differential/.
    const due = usable.filter(({ kind }) => peer !== 'type-fest' || kind !== 'same');
    assertNone(namesOf(due).filter((name) => !tried.has(name)));
  });

  test(`each answer that differs from ${peer} has a note`, () => {
    assertNone(differences.map(([use]) => use).filter((use) => !subjectOf(use).note));
  });

  test(`the answers give the results of ${peer}, but for the listed differences`, async () => {
    const flat = (type) => (type === refused ? type : `Flat<${type}>`);
    const { unlisted, stale, refusedByBoth } = await compare({
      peer,
      types: namesOf(usable),
      replacements: usable.map((answer) => replacementFor(answer)).join(' '),
      declarations,
      options: { lib: ['es2022', 'dom'], exactOptionalPropertyTypes: true },
      pool: pool.map(flat),
      differences: [{ cases: differences.map((difference) => difference.map(flat)) }],
    });
    assertNone([...unlisted, ...stale, ...refusedByBoth.map((use) => `${use}\n  compiles with neither`)]);
  });
}

test('each sort of row is read', () => {
  const answers = parseAnswers(
    [
      '| Peer | Here | Note |',
      '| `Trim`, `Join` | The same | |',
      '| `PackageJson` | The same, from `type-lattice/package-json` | |',
      '| `Sum` | `Add` | |',
      "| `Odd<T = 'Odd'>` | `` Odd<T>[] \\| `${Trim<T>}` `` | |",
      '| `noop` | Declined | It runs. |',
    ].join('\n'),
  );
  assert.throws(() => replacementFor(answers.pop()), /noop is declined: It runs/);
  assert.deepEqual(
    answers.map((answer) => replacementFor(answer, 'Local')),
    [
      "import type { Trim as Local } from 'type-lattice';",
      "import type { Join as Local } from 'type-lattice';",
      "import type { PackageJson as Local } from 'type-lattice/package-json';",
      "import type { Add as Local } from 'type-lattice';",
      "type Local<T = 'Odd'> = Local<T>[] | `${import('type-lattice').Trim<T>}`;",
    ],
  );
  assert.throws(() => parseAnswers('| `Sum` | Later | |'), /no answer/);
});

test("the guide's counts are those of its rows and of the moved packages", () => {
  const guide = readFileSync(join(root, 'docs/migration.md'), 'utf8');
  const count = (kind) => peers.map((peer) => readAnswers(peer).filter((answer) => answer.kind === kind).length);
  const stated = Array.from(guide.matchAll(/\| +(\d+) \| +(\d+) \|$/gm), (match) => match.slice(1).map(Number));
  assert.deepEqual(stated, ['same', 'renamed', 'alias', 'declined'].map(count));
  const moved = listFiles('adopters/uses', /\.ts$/).map((path) => basename(path, '.ts'));
  assertNone([`\n${moved.length} packages `, ...moved].filter((text) => !guide.includes(text)));
});

test('imports of a peer are moved, and a form that cannot be is reported', () => {
  assert.equal(
    moveImports(
      `import { type Sum as Plus } from 'type-fest'; type A = import("ts-essentials").Prettify<'type-fest'>;`,
    ),
    `import type { Add as Plus } from 'type-lattice'; type A = MovedPrettify<'type-fest'>;\n` +
      `import type { Simplify as MovedPrettify } from 'type-lattice';`,
  );
  assert.throws(() => moveImports("import * as Fest from 'type-fest';"), /Cannot move/);
  assert.throws(() => moveImports("import { Mutable } from 'type-fest';"), /no row for Mutable/);
});

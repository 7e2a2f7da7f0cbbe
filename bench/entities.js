/**
 * Source text of twenty entities, `Entity0` to `Entity19`, that all refer to each other as an ORM's do. Each has a
 * relation `toN` to every other `EntityN`: to many where N is odd, and to one where it is even.
 */
export const twentyEntities = Array.from({ length: 20 }, (_, own) => {
  const relations = Array.from({ length: 20 }, (_, other) => `to${other}: Entity${other}${other % 2 ? '[]' : ''};`);
  return `interface Entity${own} { id: number; name: string; created: Date; ${relations.toSpliced(own, 1).join(' ')} }`;
}).join('\n');

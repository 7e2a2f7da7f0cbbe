// Prints the editor's times for the built package: node bench/editor/run.js [--pairs 15]
import { parseArgs } from 'node:util';
import { measureEditor } from './measure.js';
import { editorTable } from './table.js';

const { pairs } = parseArgs({ options: { pairs: { type: 'string' } } }).values;
console.log(editorTable(await measureEditor({ pairs: pairs === undefined ? undefined : Number(pairs) })));

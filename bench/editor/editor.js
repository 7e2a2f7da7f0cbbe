/**
 * One open file, as an editor sees it. Positions are offsets into its text.
 * @typedef {object} Editor
 * @property {(text: string) => void} edit Replaces the text.
 * @property {(position: number) => Promise<string[]>} completions
 * @property {(position: number) => Promise<string>} hover
 * @property {() => Promise<{ start: number, code: number }[]>} diagnostics
 * @property {() => Promise<void>} close
 */

/** The name of the open file, in its project's folder. */
export const openFile = 'main.ts';

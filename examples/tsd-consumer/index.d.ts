import type { Exact, InRange, Jsonify, Super } from 'type-lattice';

/** The fields of each event. */
export interface Events {
  login: { user: { id: number }; at: Date };
  crash: { reason: string };
}

export interface Logger {
  /** Writes every field that it is given, so it refuses any that the event does not declare. */
  log<Name extends keyof Events, Fields extends Exact<Fields, Events[Name]>>(event: Name, fields: Fields): void;
}

/** A logger that writes the given share of its events, each as a line of JSON. */
export function createLogger<Rate extends number & InRange<Rate, 0, 1> = 1>(
  write: (line: string) => void,
  options?: { sampleRate?: Rate },
): Logger;

/** An event as it is read back. */
export type Line = { [Name in keyof Events]: Jsonify<{ event: Name } & Events[Name]> }[keyof Events];

export function parseLine(line: string): Line;

/** Moves every line of the queue to an array that can hold any string. */
export function drain<Item extends Super<Item, string>>(queue: string[], into: Item[]): void;

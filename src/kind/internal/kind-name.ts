import type { KindRegistry } from '../kind-registry.js';

/** The name of a registered constructor. */
export type KindName = keyof KindRegistry<unknown, unknown, unknown, unknown>;

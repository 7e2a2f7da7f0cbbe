/* eslint-disable no-loss-of-precision -- the type of an infinity can be written in no other way */

export type PlusInfinity = 1e999;
export type MinusInfinity = -1e999;

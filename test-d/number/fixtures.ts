export enum Level {
  Low = -1,
  Middle = 2,
  High = 10,
}

export enum Ratio {
  Half = 0.5,
  Whole = 1,
}

export enum Computed {
  Size = 'abc'.length,
}

export type Metres<N extends number = number> = N & { readonly unit: 'metres' };

/**
 * The index after `Index`, as a tuple spells it, up to '1000'. A digit goes up if only nines follow it.
 *
 * A loop by index costs the same each round, where taking elements off copies the rest.
 */
export type NextIndex<Index> = Index extends `${infer First}${infer Rest}`
  ? Rest extends '' | '9' | '99'
    ? `${NextDigit[First & keyof NextDigit]}${{ '': ''; '9': '0'; '99': '00' }[Rest]}`
    : `${First}${NextIndex<Rest>}`
  : never;

type NextDigit = {
  '0': '1';
  '1': '2';
  '2': '3';
  '3': '4';
  '4': '5';
  '5': '6';
  '6': '7';
  '7': '8';
  '8': '9';
  '9': '10';
};

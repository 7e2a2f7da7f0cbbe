import type { Applicative, Kind, TypeConstructor } from 'type-lattice';

/** Runs an effect for each item and collects the results. It is written once, for every applicative. */
export function traverse<F extends TypeConstructor>({ of, map, ap }: Applicative<F>) {
  return <A, B>(items: A[], f: (item: A) => Kind<F, B>): Kind<F, B[]> => {
    const append = (results: B[]) => (result: B) => [...results, result];
    const empty: Kind<F, B[]> = of([]);
    return items.reduce((soFar, item) => ap(map(soFar, append), f(item)), empty);
  };
}

/** The writable `List`, made readonly if `Model` is. */
export type WithAccessOf<Model, List extends unknown[]> = Model extends unknown[] ? List : readonly [...List];

export interface Control<Value> {
  value: Value;
  set: (next: Value) => void;
}

declare module 'type-lattice' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- an augmentation repeats all four parameters
  interface KindRegistry<A, B, C, D> {
    Control: Control<A>;
  }
}

export function control<Value>(value: Value): Control<Value> {
  const self: Control<Value> = {
    value,
    set: (next) => {
      self.value = next;
    },
  };
  return self;
}

// The library that types/pocket-store describes. It ships no types of its own.

const isPlain = (value) => value?.constructor === Object;

function merged(base, patch) {
  if (!isPlain(base) || !isPlain(patch)) return patch;
  const changes = Object.entries(patch).map(([key, value]) => [key, merged(base[key], value)]);
  return { ...base, ...Object.fromEntries(changes) };
}

export function createStore(initial, { undo: { steps = 10 } = {} } = {}) {
  let state = initial;
  const past = [];

  return {
    get: (path) => (path === undefined ? state : path.split('.').reduce((value, key) => value?.[key], state)),
    patch(change) {
      if (past.push(state) > steps) past.shift();
      state = merged(state, change);
    },
    undo() {
      state = past.pop() ?? state;
    },
    transaction(work) {
      const before = { state, past: [...past] };
      try {
        return work();
      } catch (error) {
        state = before.state;
        past.splice(0, past.length, ...before.past);
        throw error;
      }
    },
  };
}

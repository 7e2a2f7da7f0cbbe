export function createLogger(write, { sampleRate = 1 } = {}) {
  return {
    log(event, fields) {
      if (Math.random() < sampleRate) write(JSON.stringify({ event, ...fields }));
    },
  };
}

export const parseLine = (line) => JSON.parse(line);

export function drain(queue, into) {
  into.push(...queue.splice(0));
}

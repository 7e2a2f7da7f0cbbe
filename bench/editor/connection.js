import { spawn } from 'node:child_process';

/**
 * @typedef {object} Connection
 * @property {(method: string, params?: object) => void} notify
 * @property {(method: string, params?: object) => Promise<unknown>} request Rejects if the server fails or ends.
 * @property {() => Promise<void>} close Ends the server.
 */

/** @typedef {{ id?: number | string, method?: string, result?: unknown, error?: { message: string } }} Message */

const patienceSeconds = 120;

/**
 * Starts a language server, and speaks JSON-RPC to it over its standard input and output.
 * @param {string} command
 * @param {string[]} args
 * @param {string} cwd
 * @returns {Connection}
 */
export function connect(command, args, cwd) {
  const server = spawn(command, args, { cwd, stdio: ['pipe', 'pipe', 'inherit'] });
  /** @type {Promise<string>} */
  const ended = new Promise((resolve) => {
    server.on('error', ({ message }) => resolve(message));
    server.on('close', (code, signal) => resolve(`it ended with ${signal ?? code}`));
    server.stdin.on('error', ({ message }) => resolve(message));
  });
  /** @type {Map<Message['id'], (answer: Message) => void>} */
  const waiting = new Map();
  let lastId = 0;

  /** @param {Message & { params?: object }} message */
  function send(message) {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  readMessages(server.stdout, (message) => {
    if (!message.method) waiting.get(message.id)?.(message);
    else if (message.id !== undefined) send({ id: message.id, result: null });
  });

  return {
    notify: (method, params) => send({ method, params }),
    async request(method, params) {
      const id = ++lastId;
      const timer = setTimeout(() => server.kill('SIGKILL'), patienceSeconds * 1000);
      /** @type {Message} */
      const { result, error } = await new Promise((resolve) => {
        waiting.set(id, resolve);
        ended.then((message) => resolve({ error: { message } }));
        send({ id, method, params });
      });
      clearTimeout(timer);
      waiting.delete(id);
      if (error) throw new Error(`The language server did not answer ${method}: ${error.message}`);
      return result;
    },
    async close() {
      server.kill('SIGKILL');
      await ended;
    },
  };
}

/**
 * @param {import('node:stream').Readable} stream
 * @param {(message: Message) => void} receive
 */
function readMessages(stream, receive) {
  let unread = Buffer.alloc(0);
  stream.on('data', (chunk) => {
    unread = Buffer.concat([unread, chunk]);
    for (let gap; (gap = unread.indexOf('\r\n\r\n')) >= 0;) {
      const start = gap + 4;
      const end = start + Number(/Content-Length: (\d+)/i.exec(unread.toString('ascii', 0, gap))?.[1]);
      if (unread.length < end) return;
      receive(JSON.parse(unread.toString('utf8', start, end)));
      unread = unread.subarray(end);
    }
  });
}

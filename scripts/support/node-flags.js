/**
 * Flags for a Node process that runs a compiler while every core is busy. It then optimises less of its own code and
 * collects garbage less often, which saves about a fifth of the processor time. Later versions of V8 lack some of them.
 * @type {string[]}
 */
export const thriftyFlags = process.versions.v8.startsWith('11.')
  ? ['--max-semi-space-size=64', '--interrupt-budget=2000000', '--no-turbo-inlining']
  : [];

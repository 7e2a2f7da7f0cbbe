// Declares nothing. An overload of `then` or `catch` makes the compiler ignore their results when it compares a promise
// with another type, and breaks either the code that wraps them or their calls on a union of promises.

export {};

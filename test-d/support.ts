/** A value of type T that is not a fresh literal, so that excess-property checks play no part. */
export declare function some<T>(): T;

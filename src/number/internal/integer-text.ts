/** How an integer is printed. A number with a positive exponent is too large to have a fraction. */
export type IntegerText = `${bigint}` | `${string}e+${string}`;

/**
 * Whether a union of objects or keys has at most 24 members, at no cost for each.
 *
 * The compiler tries a property's members one by one against a tagged union, but only if there are at most 25. The
 * first test waits for a type argument, which would else count as one member.
 */
export type IsFew<Members> = [Members] extends [unknown]
  ? { member: Members | 0n } extends { member: 0n } | { member: object | PropertyKey }
    ? true
    : false
  : never;

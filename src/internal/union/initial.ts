/** The first character of a string or a number, and else `''`. It splits a large union into small ones in one pass. */
export type InitialOf<Member> = Member extends string | number
  ? `${Member}` extends `${infer Initial}${string}`
    ? Initial
    : ''
  : '';

/** The members that have this initial. */
export type WithInitial<Member, Initial> = Member extends unknown
  ? InitialOf<Member> extends Initial
    ? Member
    : never
  : never;

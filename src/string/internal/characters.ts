/** What `String.prototype.trim` removes. */
// prettier-ignore
export type Whitespace =
  | ' ' | '\t' | '\n' | '\v' | '\f' | '\r' | '\u00A0' | '\u1680' | '\u2000' | '\u2001' | '\u2002' | '\u2003' | '\u2004'
  | '\u2005' | '\u2006' | '\u2007' | '\u2008' | '\u2009' | '\u200A' | '\u2028' | '\u2029' | '\u202F' | '\u205F'
  | '\u3000' | '\uFEFF';

/** ASCII punctuation, but for `-` and `_`. */
// prettier-ignore
export type Punctuation =
  | '!' | '"' | '#' | '$' | '%' | '&' | "'" | '(' | ')' | '*' | '+' | ',' | '.' | '/' | ':' | ';' | '<' | '=' | '>'
  | '?' | '@' | '[' | '\\' | ']' | '^' | '`' | '{' | '|' | '}' | '~';

/**
 * The first halves of surrogate pairs, for the planes that hold emoji, scripts, ideographs and tags. Asked to infer one
 * character, TypeScript 7 takes a code point, and earlier compilers take half a pair.
 */
// prettier-ignore
export type HighSurrogate =
  | '\uD800' | '\uD801' | '\uD802' | '\uD803' | '\uD804' | '\uD805' | '\uD806' | '\uD807' | '\uD808' | '\uD809'
  | '\uD80A' | '\uD80B' | '\uD80C' | '\uD80D' | '\uD80E' | '\uD80F' | '\uD810' | '\uD811' | '\uD812' | '\uD813'
  | '\uD814' | '\uD815' | '\uD816' | '\uD817' | '\uD818' | '\uD819' | '\uD81A' | '\uD81B' | '\uD81C' | '\uD81D'
  | '\uD81E' | '\uD81F' | '\uD820' | '\uD821' | '\uD822' | '\uD823' | '\uD824' | '\uD825' | '\uD826' | '\uD827'
  | '\uD828' | '\uD829' | '\uD82A' | '\uD82B' | '\uD82C' | '\uD82D' | '\uD82E' | '\uD82F' | '\uD830' | '\uD831'
  | '\uD832' | '\uD833' | '\uD834' | '\uD835' | '\uD836' | '\uD837' | '\uD838' | '\uD839' | '\uD83A' | '\uD83B'
  | '\uD83C' | '\uD83D' | '\uD83E' | '\uD83F' | '\uD840' | '\uD841' | '\uD842' | '\uD843' | '\uD844' | '\uD845'
  | '\uD846' | '\uD847' | '\uD848' | '\uD849' | '\uD84A' | '\uD84B' | '\uD84C' | '\uD84D' | '\uD84E' | '\uD84F'
  | '\uD850' | '\uD851' | '\uD852' | '\uD853' | '\uD854' | '\uD855' | '\uD856' | '\uD857' | '\uD858' | '\uD859'
  | '\uD85A' | '\uD85B' | '\uD85C' | '\uD85D' | '\uD85E' | '\uD85F' | '\uD860' | '\uD861' | '\uD862' | '\uD863'
  | '\uD864' | '\uD865' | '\uD866' | '\uD867' | '\uD868' | '\uD869' | '\uD86A' | '\uD86B' | '\uD86C' | '\uD86D'
  | '\uD86E' | '\uD86F' | '\uD870' | '\uD871' | '\uD872' | '\uD873' | '\uD874' | '\uD875' | '\uD876' | '\uD877'
  | '\uD878' | '\uD879' | '\uD87A' | '\uD87B' | '\uD87C' | '\uD87D' | '\uD87E' | '\uD87F' | '\uD880' | '\uD881'
  | '\uD882' | '\uD883' | '\uD884' | '\uD885' | '\uD886' | '\uD887' | '\uD888' | '\uD889' | '\uD88A' | '\uD88B'
  | '\uD88C' | '\uD88D' | '\uD88E' | '\uD88F' | '\uDB40';

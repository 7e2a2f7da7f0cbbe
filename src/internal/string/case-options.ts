// The outer tuples keep these names out of messages, which then list the options.

/** Where words end. */
export type WordOptions = [
  {
    /** Whether a run of digits is a word of its own. It is in camel case, Pascal case and `Words`, unless turned off. */
    splitOnNumbers?: boolean;
    /** Whether ASCII punctuation separates words, and is dropped. The default is `false`. */
    splitOnPunctuation?: boolean;
  },
][0];

/** The options of camel and Pascal case. */
export type CamelOptions = [
  {
    /** Whether a run of digits is a word of its own. The default is `true`. */
    splitOnNumbers?: boolean;
    /** Whether ASCII punctuation separates words, and is dropped. The default is `false`. */
    splitOnPunctuation?: boolean;
    /** Whether runs of capitals stay as they are, unless the text has no small letter. The default is `false`. */
    preserveConsecutiveUppercase?: boolean;
    /** Whether underscores at the start stay. The default is `false`. */
    preserveLeadingUnderscores?: boolean;
  },
][0];

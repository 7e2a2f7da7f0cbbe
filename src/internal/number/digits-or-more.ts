// Of adjacent placeholders, each but the last takes one character, so a run of them sets a least length.

export type FourDigitsOrMore = `${number}${number}${number}${number}`;

/** Builds a long pattern in few steps, to test a text's length or to count in strokes. */
export type RepeatTenTimes<Text extends string> =
  `${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}`;

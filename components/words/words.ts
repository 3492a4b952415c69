/** The words that Namesake uses and a beginner may not know. Backticks mark code. */
export const WORDS = {
  bind: {
    forms: /\b(bind(s|ings?)?|bound)\b/i,
    meaning: "To make a name refer to an object, as `=` does. Nothing is copied.",
  },
  rebind: {
    forms: /\b(rebind(s|ings?)?|rebound)\b/i,
    meaning: "To make a name refer to another object. The old object does not change.",
  },
  mutate: {
    forms: /\bmutat(e[sd]?|ing|ions?)\b/i,
    meaning: "To change an object itself, as `append` does. Every name for it sees the change.",
  },
  alias: {
    forms: /\balias(e[sd]|ing)?\b/i,
    meaning: "A second name for the same object.",
  },
};

export type Word = keyof typeof WORDS;

export const ALL_WORDS = Object.keys(WORDS) as Word[];

export function wordsIn(text: string): Word[] {
  return ALL_WORDS.filter((word) => WORDS[word].forms.test(text));
}

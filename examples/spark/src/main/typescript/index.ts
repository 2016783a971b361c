import { javaFunction } from "tsjni";

const segmenter: Intl.Segmenter = new Intl.Segmenter("en", { granularity: "word" });

/** It also splits Japanese and Thai, which have no spaces. */
function split(text: string | null): string[] | null {
  if (text === null) return null;
  return [...segmenter.segment(text)].filter((part) => part.isWordLike).map((part) => part.segment.toLowerCase());
}

javaFunction("com.example.words.Words::split", split);

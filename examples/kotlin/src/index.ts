import { javaFunction } from "tsjni";
import "./coroutines";

export class Language {
  @javaFunction("com.example.words.WordsKt::words")
  static words(text: string): string[] {
    const segments = [...new Intl.Segmenter("en", { granularity: "word" }).segment(text)];
    return segments.filter(({ isWordLike }) => isWordLike).map(({ segment }) => segment);
  }

  @javaFunction("com.example.words.Plurals::category")
  static category(count: number, language: string): string {
    return new Intl.PluralRules(language).select(count);
  }

  @javaFunction("com.example.words.Speaker::daysAgo")
  static daysAgo(speaker: { getLanguage(): string }, days: number | null): string {
    return new Intl.RelativeTimeFormat(speaker.getLanguage(), { numeric: "auto" }).format(-(days ?? 0), "day");
  }
}

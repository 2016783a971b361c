import { HtmlRenderer, Parser } from "commonmark";
import { javaFunction } from "tsjni";

export class Markdown {
  @javaFunction("com.example.demo.Markdown::render")
  static render(markdown: string): string {
    return new HtmlRenderer({ safe: true }).render(new Parser().parse(markdown));
  }
}

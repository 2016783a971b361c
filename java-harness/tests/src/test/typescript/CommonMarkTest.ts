import { HtmlRenderer, Parser } from "commonmark";
import { javaFunction } from "tsjni";

const spec: { tests: unknown[] } = require("commonmark-spec");

export class CommonMark {
  @javaFunction("dev.tsjni.tests.CommonMarkTest::render")
  static render(markdown: string): string {
    return new HtmlRenderer().render(new Parser().parse(markdown));
  }

  @javaFunction("dev.tsjni.tests.CommonMarkTest::countExamples")
  static countExamples(): number {
    return spec.tests.length;
  }
}

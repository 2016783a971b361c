import { finished } from "node:stream/promises";
import type { ReactElement } from "react";
import { renderToPipeableStream, renderToString } from "react-dom/server";
import { javaClass, toStream } from "tsjni";
import type { java } from "../../../target/tsjni-types/java";
import { problemsOfBooking } from "./booking";
import { formDocument, welcomeDocument } from "./documents";
import { problemsOf, type Signup } from "./signup";

/** React sends each part of the page as it is ready. The response is Spring's to close. */
function write(document: ReactElement, to: java.io.OutputStream): Promise<void> {
  const response = toStream(to, { close: false });
  const rendering = renderToPipeableStream(document, {
    onShellReady: () => rendering.pipe(response),
    onShellError: (error) => response.destroy(error as Error),
  });
  return finished(response);
}

@javaClass("com.example.signup.Pages")
export class Pages {
  constructor(private readonly title: string) {}

  problemsOf(signup: Signup): string[] {
    return problemsOf(signup);
  }

  problemsOfBooking(booking: unknown): string[] {
    return problemsOfBooking(booking);
  }

  emptyForm(): string {
    return `<!DOCTYPE html>${renderToString(formDocument(this.title, { name: "", email: "" }, []))}`;
  }

  writeForm(signup: Signup, problems: readonly string[], to: java.io.OutputStream): Promise<void> {
    return write(formDocument(this.title, signup, problems), to);
  }

  writeWelcome(signup: Signup, to: java.io.OutputStream): Promise<void> {
    return write(welcomeDocument(this.title, signup), to);
  }
}

import { finished } from "node:stream/promises";
import type { ReactElement } from "react";
import { renderToPipeableStream } from "react-dom/server";
import { javaClass, toStream } from "tsjni";
import type { java } from "../../../target/tsjni-types/java";
import { problemsOfBooking } from "./booking";
import { BookingForm } from "./booking-form";
import { Form, type FormProps } from "./form";
import { problemsOf, type Signup } from "./signup";

@javaClass("com.example.signup.Pages")
export class Pages {
  constructor(private readonly title: string) {}

  problemsOf(signup: Signup): string[] {
    return problemsOf(signup);
  }

  problemsOfBooking(booking: unknown): string[] {
    return problemsOfBooking(booking);
  }

  writeForm(signup: Signup, problems: readonly string[], to: java.io.OutputStream): Promise<void> {
    const props: FormProps = { signup, problems };
    return this.write(
      <main data-props={JSON.stringify(props)}>
        <Form {...props} />
      </main>,
      to,
    );
  }

  writeWelcome(signup: Signup, to: java.io.OutputStream): Promise<void> {
    return this.write(
      <main>
        <h1>{`Welcome, ${signup.name}!`}</h1>
        <section id="booking">
          <BookingForm />
        </section>
      </main>,
      to,
    );
  }

  /** React sends each part of the page as it is ready. The response is Spring's to close. */
  private write(main: ReactElement, to: java.io.OutputStream): Promise<void> {
    const response = toStream(to, { close: false });
    const rendering = renderToPipeableStream(
      <html lang="en">
        <head>
          <title>{this.title}</title>
          <script defer src="/page.js" />
        </head>
        <body>{main}</body>
      </html>,
      { onShellReady: () => rendering.pipe(response), onShellError: (error) => response.destroy(error as Error) },
    );
    return finished(response);
  }
}

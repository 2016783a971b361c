import type { ReactElement } from "react";
import { renderToString } from "react-dom/server";
import { javaClass } from "tsjni";
import { problemsOfBooking } from "./booking";
import { BookingForm } from "./booking-form";
import { Form, type FormProps } from "./form";
import { problemsOf, type Signup } from "./signup";

function documentOf(main: ReactElement): string {
  const page = (
    <html lang="en">
      <head>
        <title>Sign up</title>
        <script defer src="/page.js" />
      </head>
      <body>{main}</body>
    </html>
  );
  return `<!doctype html>${renderToString(page)}`;
}

@javaClass("com.example.signup.Pages")
export class Pages {
  static problemsOf(signup: Signup): string[] {
    return problemsOf(signup);
  }

  static problemsOfBooking(booking: unknown): string[] {
    return problemsOfBooking(booking);
  }

  static form(signup: Signup, problems: readonly string[]): string {
    const props: FormProps = { signup, problems };
    return documentOf(
      <main data-props={JSON.stringify(props)}>
        <Form {...props} />
      </main>,
    );
  }

  static welcome(signup: Signup): string {
    return documentOf(
      <main>
        <h1>{`Welcome, ${signup.name}!`}</h1>
        <section id="booking">
          <BookingForm />
        </section>
      </main>,
    );
  }
}

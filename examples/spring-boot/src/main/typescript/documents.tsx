import type { ReactElement } from "react";
import { BookingForm } from "./booking-form";
import { Form, type FormProps } from "./form";
import type { Signup } from "./signup";

function documentOf(title: string, main: ReactElement): ReactElement {
  return (
    <html lang="en">
      <head>
        <title>{title}</title>
        <script defer src="/page.js" />
      </head>
      <body>{main}</body>
    </html>
  );
}

export function formDocument(title: string, signup: Signup, problems: readonly string[]): ReactElement {
  const props: FormProps = { signup, problems };
  return documentOf(
    title,
    <main data-props={JSON.stringify(props)}>
      <Form {...props} />
    </main>,
  );
}

export function welcomeDocument(title: string, signup: Signup): ReactElement {
  return documentOf(
    title,
    <main>
      <h1>{`Welcome, ${signup.name}!`}</h1>
      <section id="booking">
        <BookingForm />
      </section>
    </main>,
  );
}

import { hydrateRoot } from "react-dom/client";
import { BookingForm } from "./booking-form";
import { Form, type FormProps } from "./form";

const root: HTMLElement | null = document.querySelector("main[data-props]");
if (root) {
  const props: FormProps = JSON.parse(root.dataset.props as string);
  hydrateRoot(root, <Form {...props} />);
}

const booking: HTMLElement | null = document.querySelector("#booking");
if (booking) hydrateRoot(booking, <BookingForm />);

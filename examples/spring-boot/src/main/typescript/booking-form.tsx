import { type ReactElement, type SyntheticEvent, useEffect, useState } from "react";
import { problemsOfBooking } from "./booking";

async function send(fields: FormData): Promise<string[]> {
  const booking = {
    id: Date.now(),
    arrival: fields.get("arrival"),
    departure: fields.get("departure"),
    madeAt: new Date().toISOString(),
    wishes: { room: { quiet: fields.has("quiet") }, languages: navigator.languages },
  };
  const problems = problemsOfBooking(booking);
  if (problems.length > 0) return problems;
  const headers = { "Content-Type": "application/json" };
  return (await fetch("/bookings", { method: "POST", headers, body: JSON.stringify(booking) })).json();
}

export function BookingForm(): ReactElement {
  const [answers, setAnswers] = useState<string[]>([]);
  const [isReady, setReady] = useState(false);
  useEffect(() => setReady(true), []);

  const submit = (event: SyntheticEvent<HTMLFormElement>): void => {
    event.preventDefault();
    send(new FormData(event.currentTarget)).then(setAnswers, (error) => setAnswers([String(error)]));
  };

  return (
    <form onSubmit={submit}>
      <label>
        Arrival <input name="arrival" type="date" />
      </label>
      <label>
        Departure <input name="departure" type="date" />
      </label>
      <label>
        Quiet room <input name="quiet" type="checkbox" />
      </label>
      <button type="submit" disabled={!isReady}>
        Book
      </button>
      <output>{answers.join(" ")}</output>
    </form>
  );
}

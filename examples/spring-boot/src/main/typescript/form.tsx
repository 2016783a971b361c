import { type ReactElement, type SyntheticEvent, useEffect, useState } from "react";
import { problemsOf, type Signup } from "./signup";

export interface FormProps {
  signup: Signup;
  problems: readonly string[];
}

export function Form({ signup, problems: fromServer }: FormProps): ReactElement {
  const [problems, setProblems] = useState(fromServer);
  const [checker, setChecker] = useState("the server");
  useEffect(() => setChecker("this page"), []);

  const check = (event: SyntheticEvent<HTMLFormElement>): void => {
    const fields = new FormData(event.currentTarget);
    const found = problemsOf({ name: String(fields.get("name")), email: String(fields.get("email")) });
    setProblems(found);
    if (found.length > 0) event.preventDefault();
  };

  return (
    <form method="post" onSubmit={check}>
      <h1>Sign up</h1>
      <label>
        Name <input name="name" defaultValue={signup.name} />
      </label>
      <label>
        Email <input name="email" defaultValue={signup.email} />
      </label>
      <button type="submit">Send</button>
      <ul>
        {problems.map((problem) => (
          <li key={problem}>{problem}</li>
        ))}
      </ul>
      <small>{`Checked by ${checker}.`}</small>
    </form>
  );
}

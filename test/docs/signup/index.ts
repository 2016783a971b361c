import { javaFunction } from "tsjni";
import { z } from "zod";

// Your front end can import the same rules.
const rules = z.object({ email: z.email(), age: z.int().min(18, "Too young") });

javaFunction("com.example.Signup::problemsOf", (form: unknown) => {
  return rules.safeParse(form).error?.issues.map((issue) => issue.message) ?? [];
});

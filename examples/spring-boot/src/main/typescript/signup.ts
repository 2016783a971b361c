import { z } from "zod";

export interface Signup {
  name: string;
  email: string;
}

const schema: z.ZodType<Signup> = z.object({
  name: z.string().trim().min(2, "A name has at least two letters."),
  email: z.email("That is no email address."),
});

/** The server and the page both run this. */
export function problemsOf(signup: Signup): string[] {
  return schema.safeParse(signup).error?.issues.map((issue) => issue.message) ?? [];
}

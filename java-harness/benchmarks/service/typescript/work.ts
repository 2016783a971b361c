// The Spring Boot example's own TypeScript, by the methods of its interface Pages.
import type { ReactElement } from "react";
import { problemsOfBooking } from "../../../../examples/spring-boot/src/main/typescript/booking";
import { formDocument, welcomeDocument } from "../../../../examples/spring-boot/src/main/typescript/documents";
import { problemsOf, type Signup } from "../../../../examples/spring-boot/src/main/typescript/signup";

const TITLE: string = "Sign up";

export const CHECKS: Record<string, (...values: never[]) => string[]> = { problemsOf, problemsOfBooking };

export const DOCUMENTS: Record<string, (...values: never[]) => ReactElement> = {
  emptyForm: () => formDocument(TITLE, { name: "", email: "" }, []),
  writeForm: (signup: Signup, problems: string[]) => formDocument(TITLE, signup, problems),
  writeWelcome: (signup: Signup) => welcomeDocument(TITLE, signup),
};

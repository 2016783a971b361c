import { javaException } from "tsjni";
import { bindShared } from "./shared";

@javaException("Main$OutOfStock")
export class OutOfStock extends Error {}

bindShared("Second");

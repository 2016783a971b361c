import { javaFunction } from "tsjni";
import { resultOf } from "./work";

javaFunction("Work::resultOf", resultOf);
javaFunction("Work::version", () => process.version);

import { delimiter } from "node:path";

const CLASS_PATH: RegExp = /^(-cp|-classpath|--class-path)$/;
const JOINED_CLASS_PATH: RegExp = /^(--class-path|-Djava\.class\.path)=/;
/** The launcher's other options whose value is the next argument. */
const TAKES_VALUE: RegExp =
  /^(-p|--(upgrade-)?module-path|--add-(modules|reads|exports|opens)|--limit-modules|--patch-module|--enable-native-access|--source)$/;
const NAMES_PROGRAM: RegExp = /^([^-@]|-jar$|-m$|--module(=|$))/;

/** Adds jars to the class path in the arguments of `java`. If those give none, the jars follow `fallback`. */
export function withClassPath(javaArguments: string[], fallback: string[], jars: string[]): string[] {
  let given: number | undefined;
  // What follows the main class is the program's own, even if it looks like an option.
  for (let index = 0; index < javaArguments.length && !NAMES_PROGRAM.test(javaArguments[index]); index++) {
    const argument = javaArguments[index];
    if (CLASS_PATH.test(argument)) given = ++index;
    else if (JOINED_CLASS_PATH.test(argument)) given = index;
    else if (TAKES_VALUE.test(argument)) index++;
  }
  if (given === undefined) return ["-cp", [...fallback, ...jars].join(delimiter), ...javaArguments];
  return javaArguments.map((argument, index) => (index === given ? [argument, ...jars].join(delimiter) : argument));
}

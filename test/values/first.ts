import { importClass, javaFunction } from "tsjni";
import "./gzip";
import { bindShared } from "./shared";

bindShared("First");
javaFunction("Main::fail", () => {
  throw new Error("outer", { cause: new Error("inner") });
});
javaFunction("Main::freeze", () => void Object.freeze(Error));
javaFunction("Main::add", (left, right) => left + right);
javaFunction("Main$Client::ask", (client) => {
  const other = new (importClass("Main$Client"))();
  try {
    client.extra();
  } catch ({ message }) {
    return `${other.status()} ${client.count} ${client.extras().size() + 1} ${JSON.stringify(new (importClass("Main$Report"))())} ${message}`;
  }
});

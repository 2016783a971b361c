import { javaFunction } from "tsjni";
import "./cases";
import { runCases } from "./runner";

javaFunction("fixture.Main::runCases", async () => {
  // The same thread as under the other host.
  await new Promise((resolve) => setImmediate(resolve));
  await runCases();
});

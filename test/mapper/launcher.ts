import { Jvm } from "tsjni";
import { bindings, runCases } from "../conformance/runner";

const jvm = Jvm.builder()
  .classpath(process.argv[2])
  .option("-Xcheck:jni")
  .values("json")
  .mapper("fixture.Json::mapper")
  .launch();
await import("./cases");
jvm.link(...bindings);
await runCases();

import { Jvm } from "tsjni";
import { bindings, runCases } from "./runner";

const jvm = Jvm.builder().classpath(process.argv[2]).option("-Xcheck:jni", "-ea").launch();
await import("./cases");
jvm.link(...bindings);
await runCases();

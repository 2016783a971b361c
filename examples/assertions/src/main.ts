import { importClass, JavaException, Jvm, type JvmBuilder } from "tsjni";

const builder: JvmBuilder = Jvm.builder().classpath("build/classes");
// The dots stand for the package and all below it. A bare -ea covers every class outside the JDK.
if (process.argv.includes("--assertions")) builder.option("-ea:com.example...");
builder.launch();

try {
  console.log(`${importClass("com.example.stock.Shelf").remaining(3, 5)} left`);
} catch (error) {
  if (!(error instanceof JavaException)) throw error;
  console.log(`${error.className}: ${error.message}`);
}

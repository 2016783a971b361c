import { importClass, type JavaObject, Jvm } from "tsjni";
import { showCounter } from "./counter";

Jvm.builder().maven("org.openjfx:javafx-fxml:21.0.12").launch();

// Java's threads do not keep Node running, but a wait for a Java future does.
const closed: JavaObject = new (importClass("java.util.concurrent.CompletableFuture"))();
importClass("javafx.application.Platform").startup(() => {
  try {
    showCounter(() => closed.complete(null));
  } catch (error) {
    closed.completeExceptionally(error);
  }
});
await closed;
console.log("The window is closed");

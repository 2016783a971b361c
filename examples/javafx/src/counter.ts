import { pathToFileURL } from "node:url";
import { implement, importClass, type JavaObject, javaPackage } from "tsjni";

/** Opens the window. JavaFX allows that only on its own thread, where it also runs these handlers. */
export function showCounter(onClosed: () => void): void {
  const { fxml, scene, stage } = javaPackage("javafx");
  const window: JavaObject = new stage.Stage();
  const loader = new fxml.FXMLLoader(importClass("java.net.URI").create(pathToFileURL("counter.fxml").href).toURL());
  const names = loader.getNamespace();
  let clicks = 0;

  function count(): void {
    names.get("status").setText(`Clicks: ${++clicks}`);
    console.log(names.get("status").getText());
  }

  // The view finds its handlers in this map. It holds any Object, so each function must name its interface.
  names.put("count", implement("javafx.event.EventHandler", count));
  names.put(
    "quit",
    implement("javafx.event.EventHandler", () => window.close()),
  );

  window.setScene(new scene.Scene(loader.load()));
  window.setTitle("Counter");
  window.setOnHidden(onClosed);
  window.show();
  console.log("The window is open");
}

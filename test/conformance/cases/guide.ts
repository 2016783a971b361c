// docs/calling-java.md quotes these cases.
import assert from "node:assert/strict";
import {
  blocking,
  cast,
  channel,
  implement,
  importClass,
  inBackground,
  javaPackage,
  newArray,
  overload,
  toJs,
  typed,
} from "tsjni";
import { check } from "../runner";

check("runs the guide's tour of objects", () => {
  const ArrayList = importClass("java.util.ArrayList"); // import java.util.ArrayList;
  const { util, io } = javaPackage("java"); // import java.util.*; import java.io.*;

  const list = new ArrayList(); // var list = new ArrayList<String>();
  list.add("a"); // list.add("a");
  const max = importClass("java.lang.Integer").MAX_VALUE; // int max = Integer.MAX_VALUE;
  const unit = util.concurrent.TimeUnit.SECONDS; // var unit = TimeUnit.SECONDS;
  const entry = new util.AbstractMap.SimpleEntry("k", 1n); // var entry = new AbstractMap.SimpleEntry<>("k", 1L);

  const grid = newArray("int", 2, 3); // var grid = new int[2][3];
  grid[1][2] = 7; // grid[1][2] = 7;

  const isList = list instanceof util.List; // boolean isList = list instanceof List;
  const items = cast(list, util.Collection); // var items = (Collection<?>) list;
  for (const item of items) assert.equal(item, "a"); // for (var item : items) assertEquals("a", item);

  using reader = new io.StringReader("text"); // try (var reader = new StringReader("text")) { ... }

  assert.deepEqual(
    [max, toJs(unit), String(entry), grid[1][2], isList, reader.read()],
    [2 ** 31 - 1, "SECONDS", "k=1", 7, true, 116],
  );
});

check("runs the guide's overloads", () => {
  const numbers = new (importClass("java.util.ArrayList"))([10, 20, 30, 1]);
  numbers.remove(1); // numbers.remove(1);
  numbers.remove(typed("Integer", 1)); // numbers.remove(Integer.valueOf(1));
  overload(numbers, "remove(Object)")(30); // numbers.remove((Object) 30);
  assert.deepEqual(toJs(numbers), [10]);
});

check("runs the guide's callbacks", () => {
  const words = new (importClass("java.util.ArrayList"))(["ccc", "a"]);
  words.sort((a, b) => a.length - b.length); // words.sort((a, b) -> a.length() - b.length());

  // new Iterator<String>() { public boolean hasNext() { ... } public String next() { ... } }
  const once = implement("java.util.Iterator", {
    hasNext: () => !words.isEmpty(),
    next: () => words.remove(0),
  });

  // class Squares extends AbstractList<Integer> { ... }
  class Squares extends importClass("java.util.AbstractList") {
    size() {
      return 3;
    }
    get(index) {
      return index * index;
    }
    toString() {
      return `squares ${super.toString()}`;
    }
  }
  assert.deepEqual([[...once], String(new Squares())], [["a", "ccc"], "squares [0, 1, 4]"]);
});

check("runs the guide's exceptions", () => {
  const parse = (text) => {
    try {
      return importClass("java.lang.Integer").parseInt(text);
    } catch (error) {
      // catch (NumberFormatException error) { throw new IllegalStateException("bad input", error); }
      if (!(error instanceof importClass("java.lang.NumberFormatException"))) throw error;
      throw new (importClass("java.lang.IllegalStateException"))("bad input", error);
    }
  };
  assert.match(
    String(
      importClass("fixture.Errors")
        .caught(() => parse("x"))
        .getCause(),
    ),
    /NumberFormatException/,
  );
});

check("runs the guide's threads", async () => {
  const Thread = importClass("java.lang.Thread");
  const stream = importClass("java.util.stream.Stream").of("a", "b");
  const seen = [];

  await inBackground(Thread).sleep(10); // on a Java thread, while the event loop goes on

  const thread = new Thread(() => seen.push("thread"));
  thread.start();
  blocking(() => thread.join()); // on this thread, while others may run TypeScript

  const lines = channel();
  inBackground(stream).forEach(lines.send).then(lines.close, lines.fail);
  for await (const line of lines) seen.push(line);

  assert.deepEqual(seen, ["thread", "a", "b"]);
});

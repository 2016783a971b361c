import assert from "node:assert/strict";
import { collectGarbage, importClass, release, toJava } from "tsjni";
import { assertInstance, assertNoInstance } from "../assertions";
import { becomes, check } from "../runner";

const { Animal } = importClass("fixture.Callbacks");

class Dog extends Animal {
  #tricks = ["sit"];

  constructor() {
    super("new ");
  }

  sound() {
    return "woof";
  }

  describe() {
    return `${super.describe()}, ${this.#tricks}`;
  }

  limp() {
    this.legs--;
    return this.whisper();
  }
}

/** Calls through Java, so that only Java's dispatch can find the override. */
const describeInJava = (animal) => Animal.class.getMethod("describe").invoke(animal);

check("extends an abstract class, and calls super", () => {
  const dog = new Dog();
  assert.deepEqual([dog.announced, describeInJava(dog)], ["new woof", "woof on 4, sit"]);
  for (const type of [Dog, Animal]) assertInstance(dog, type);
  assert.equal(toJava([dog]).get(0), dog);
});

check("lets a subclass use protected members, and be extended again", () => {
  class Puppy extends Dog {
    sound() {
      return `small ${super.sound()}`;
    }
  }
  const puppy = new Puppy();
  assert.equal(puppy.limp(), "psst");
  assert.equal(describeInJava(puppy), "small woof on 3, sit");
  assertNoInstance(new Dog(), Puppy);
});

check("extends a concrete class, and adds interfaces", () => {
  class Upper extends importClass("java.util.ArrayList") {
    static javaInterfaces = ["java.lang.Runnable"];

    run() {
      this.add("ran");
    }

    add(text) {
      return super.add(text.toUpperCase());
    }
  }
  const list = new Upper();
  importClass("java.util.Collections").addAll(list, "a", "b");
  new (importClass("java.lang.Thread"))(list).run();
  assert.deepEqual([...list], ["A", "B", "RAN"]);
});

check("parses XML with a SAX handler written in TypeScript", () => {
  const events = [];
  class Handler extends importClass("org.xml.sax.helpers.DefaultHandler") {
    startElement(_uri, _local, name, attributes) {
      events.push(`${name}:${attributes.getValue("id")}`);
    }

    characters(units, start, length) {
      events.push(String.fromCharCode(...units.subarray(start, start + length)));
    }
  }
  const input = new (importClass("java.io.ByteArrayInputStream"))(Buffer.from('<a id="1"><b id="2">text</b></a>'));
  const timer = setTimeout(() => events.push("timer"));
  importClass("javax.xml.parsers.SAXParserFactory").newInstance().newSAXParser().parse(input, new Handler());
  clearTimeout(timer);
  assert.deepEqual(events, ["a:1", "b:2", "text"]);
});

check("refuses a subclass that Java would refuse", () => {
  assert.throws(() => new (class Mute extends Animal {})(""), /Mute lacks methods.*String sound\(\)/s);
  assert.throws(
    () =>
      new (class extends Dog {
        fixed() {}
      })(),
    /cannot override .*fixed\(\), which is final/,
  );
  assert.throws(() => new (class Text extends importClass("String") {})(), /which is final/);
});

check("keeps a subclass's instance while only Java holds it, and frees it after a release", async () => {
  const holder = toJava([new Dog()]);
  let freed = false;
  const registry = new FinalizationRegistry(() => {
    freed = true;
  });
  registry.register(holder.get(0), "");
  collectGarbage();
  assert.equal(describeInJava(holder.get(0)), "woof on 4, sit");
  release(holder.get(0));
  await becomes(() => freed, true, collectGarbage);
});

check("throws when Java calls an instance that was released", () => {
  const holder = toJava([new Dog()]);
  release(holder.get(0));
  assert.throws(
    () => describeInJava(holder.get(0)),
    (error) => /Dog was released/.test(error.cause.message),
  );
});

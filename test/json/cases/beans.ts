import assert from "node:assert/strict";
import { inspect } from "node:util";
import { importClass, toJava, toJs } from "tsjni";
import { assertEquals, assertInstance } from "../../conformance/assertions";
import { check } from "../../conformance/runner";
import { through } from "./natives";

const { User, Dog, Service, Frozen } = importClass("fixture.Beans");
const { JACKSON } = importClass("fixture.Samples");
const [user, pets, service] = ["user", "pets", "service"].map((name) => through(`Beans::${name}`));
const userExactly = through("Beans::userExactly", { values: "exact" });

check("shows a handler just what Jackson shows the page", () => {
  const { arrived } = user([new User()]);
  assert.deepEqual(arrived, JSON.parse(JACKSON.writeValueAsString(new User())));
  assert.deepEqual(arrived, {
    id: 0,
    full_name: "nobody",
    version: 1,
    role: "admin",
    born: null,
    friend: null,
    card: { last_digits: "1234" },
    tags: [],
    url: "/users/0",
  });
  assert.deepEqual(JSON.parse(JSON.stringify(new User())), arrived);
  assert.doesNotMatch(inspect(new User()), /hash|password|notes/);
});

check("sets what the page could, and keeps the defaults of the rest, under both settings", () => {
  const given = {
    id: 4,
    full_name: "Ada",
    hash: "x",
    password: "new",
    version: 9,
    notes: "x",
    tags: ["a"],
    born: "2024-01-02",
    url: "x",
  };
  for (const native of [user, userExactly]) {
    const { back } = native([null], () => given);
    assert.deepEqual(
      [back.getId(), back.getName(), back.getHash(), back.password, back.version, back.notes],
      [4n, "Ada", "hash", "new", 1, "notes"],
    );
    assert.equal(`${back.getTags()} ${back.born} ${back.role}`, "[a] 2024-01-02 ADMIN");
    assert.throws(
      () => native([null], () => ({ friend: { born: "soon" } })),
      /at .friend.born: expected LocalDate, but got the string "soon"/,
    );
  }
  assertInstance(userExactly([new User()]).arrived, User);
});

check("makes an immutable class by its constructor or its creator", () => {
  assertEquals(toJava({ first: "a", last: "b", size: 3, empty: true }, Frozen), new Frozen("a", "b", 3));
  assert.deepEqual(toJs(toJava({ euros: 2 }, "fixture.Beans$Money")), { euros: 2 });
  assert.throws(() => toJava({ first: "a" }, Frozen), /at .size: expected long, but got undefined/);
});

check("copies a subclass whole, and takes it back as that", () => {
  const { arrived, back } = pets([[new Dog()]], (all) => [...all]);
  assert.deepEqual([arrived, back.get(0).tricks], [[{ name: "pet", tricks: 2 }], 2]);
  assert.throws(() => pets([[]], () => [{ name: "new" }]), /at \[0\]: expected Pet.*No Pet can be made.*@JsonCreator/);
});

check("names the path of a bean that contains itself", () => {
  const first = new User();
  first.friend = new User();
  first.friend.friend = first;
  assert.throws(() => user([first]), { message: /^User, at .friend.friend: the value contains itself/ });
});

check("keeps live what does something", () => {
  const [given, callback] = service([new Service(), () => {}]).all;
  assertInstance(given, Service);
  assertInstance(callback, importClass("Runnable"));
});

import assert from "node:assert/strict";
import { inspect } from "node:util";
import { cast, importClass, javaClass, javaFunction, newArray, peerOf, toJava } from "tsjni";
import * as jni from "tsjni/jni";
import { assertEquals, assertInstance } from "../assertions";
import { bindings, check } from "../runner";

const Java = importClass("fixture.Access");
const ArrayList = importClass("java.util.ArrayList");

@javaClass("fixture.Access$Account")
class Account {
  constructor(readonly owner: string) {}
  describe() {
    return this.owner;
  }
}
@javaClass("fixture.Access$Savings")
class Savings extends Account {
  describe() {
    return `savings of ${super.describe()}`;
  }
}
@javaClass("fixture.Access$Bond")
class Bond extends Savings {
  constructor(
    owner: string,
    readonly term: number,
  ) {
    super(owner);
  }
  years() {
    return this.term;
  }
}
bindings.push(
  Account,
  Savings,
  Bond,
  javaFunction("fixture.Access$Owner::handled", () => {}),
);

check("gives an object of a subclass one peer, of the most specific class", () => {
  const [account, savings, bond] = [new Java.Account("A"), new Java.Savings("B"), new Java.Bond("C", 5)];
  assert.deepEqual(
    [account.describe(), savings.describe(), bond.describe(), bond.years()],
    ["A", "savings of B", "savings of C", 5],
  );
  assert.equal(peerOf(bond, Account), peerOf(bond, Bond));
  bond.close();
  assert.throws(() => bond.years(), /is closed/);
});

check("shows protected statics to a subclass alone", () => {
  class Child extends Java.Base {}
  assert.equal(Java.Base.label(1), "public");
  Child.limit += 1;
  assert.deepEqual(
    [Child.limit, Child.prefix(), Child.label("a"), Child.label(1), Child.secret],
    [4, "p4", "protected", "public", undefined],
  );
  assert.deepEqual([Java.Base.limit, Java.Base.prefix], [undefined, undefined]);
  assert.throws(() => Java.Base.label("a"), /expected int/);
  assert.throws(() => new Java.Base("a"), /has no overload/);
});

check("opens all of a class with natives, where no public member fits", () => {
  const owner = new Java.Owner("a");
  assert.deepEqual([owner.origin, new Java.Owner("a", 1).origin], ["public", "private"]);
  assert.deepEqual(
    [owner.pick(1), owner.pick("a"), new Java.Heir().pick("a"), Java.Heir.secret],
    ["public", "private5", "private5", 5],
  );
});

check("sees through a Proxy around a handle or a class", () => {
  const list = new ArrayList();
  const [proxy, Wrapped] = [new Proxy(new Proxy(list, {}), {}), new Proxy(ArrayList, {})];
  proxy.add("a");
  assert.deepEqual([[...proxy], `${proxy}`, JSON.stringify(proxy)], [["a"], "[a]", '["a"]']);
  assertEquals(list, proxy);
  assertInstance(proxy, Wrapped);
  assert.equal(inspect(proxy), inspect(list));
  assert.equal(toJava([proxy]).get(0), list);
  assert.equal(new Wrapped().getClass(), ArrayList.class);
  class Sized extends Wrapped {
    size() {
      return 7;
    }
  }
  assert.equal(new new Proxy(Sized, {})().size(), 7);
  const array = new Proxy(newArray("int", 1), {});
  array[0] = 3;
  assert.deepEqual([array.length, array[0]], [1, 3]);
  assert.throws(() => Reflect.construct(ArrayList, [], Date), /Date does not extend java.util.ArrayList/);
});

check("takes JNI's names wherever the low level takes a class", () => {
  assert.equal(jni.getSuperclass("java/lang/Integer"), jni.findClass("Ljava/lang/Number;"));
  assert.deepEqual(
    { arrayIsObject: jni.isAssignableFrom("[Ljava/lang/String;", "java/lang/Object") },
    { arrayIsObject: true },
  );
  assert.equal(jni.newArray("java/util/Map$Entry", 2).length, 2);
  assert.equal(cast(new ArrayList(), "java/util/List").size(), 0);
  assert.throws(() => jni.throwNew("java/io/IOException", "asked"), { className: "java.io.IOException" });
});

check("takes a converted value wherever the low level takes an object", () => {
  assert.equal(jni.callMethod("four", jni.getMethodId("java/lang/String", "length", "()I")), 4);
  assert.deepEqual(
    [4, "4"].filter((value) => jni.isInstanceOf(value, "Number")),
    [4],
  );
  assert.deepEqual([jni.getObjectClass(1n).getName(), jni.getArrayLength(["a"])], ["java.lang.Long", 1]);
  const copy = Int32Array.of(1, 2);
  jni.setArrayRegion(copy, 1, [5]);
  assert.deepEqual(jni.getArrayRegion(copy, 0, 2), Int32Array.of(1, 5));
  assert.deepEqual(
    [cast("a", "String"), cast(2, "Double"), cast("ab", "CharSequence").length(), cast(2, "Number") + 1],
    ["a", 2, 2, 3],
  );
  assert.throws(() => cast("a", "Number"), /String cannot be cast to java.lang.Number/);
  assert.throws(() => jni.synchronized("a", () => {}), /only a copy/);
});

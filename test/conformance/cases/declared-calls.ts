import assert from "node:assert/strict";
import { cast, importClass, javaConstructor, javaField, javaImport, javaMethod, toJava } from "tsjni";
import { assertInstance } from "../assertions";
import { check } from "../runner";

@javaImport("fixture.Cart")
class Cart {
  @javaConstructor("(String)") static open: (owner: string) => Cart;
  @javaMethod() static of: (...skus: string[]) => Cart;
  @javaField() static opened: number;

  @javaField() owner!: string;
  @javaMethod("(String, int)") add!: (sku: string, count: number) => Cart;
  @javaMethod("getItems") items!: () => string[];

  summary(): string {
    return `${this.owner}: ${this.items().join(", ")}`;
  }
}

check("calls declared methods, constructors and fields", () => {
  const before = Cart.opened;
  const cart = Cart.open("Ada");
  assert.equal(cart.add("tea", 2), cart);
  cart.owner = "Grace";
  assert.deepEqual([cart.summary(), Cart.opened - before], ["Grace: 2 tea", 1]);
  assert.deepEqual(Cart.of("a", "b").items(), ["a", "b"]);
  assert.throws(() => cart.add("tea", 0.5), /parameter 2: expected int/);
});

check("passes a declared class to Java, and casts back to it", () => {
  const cart = Cart.open("Ada");
  const handle = toJava([cart]).get(0);
  assertInstance(handle, importClass("fixture.Cart"));
  assert.equal(cast(handle, Cart), cart);
  assert.throws(() => Object.create(Cart.prototype).items(), /stands for no Java object/);
});

check("verifies declared members before their first use", () => {
  const declare = () => {
    @javaImport("fixture.Cart")
    class Wrong {
      @javaMethod() getItemz!: () => void;
    }
    return Wrong;
  };
  assert.throws(declare, /declared-calls\.ts:\d+: fixture.Cart has no method "getItemz".*Did you mean "getItems"/s);
});

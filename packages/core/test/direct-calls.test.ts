import { join } from "node:path";
import { runInThisContext } from "node:vm";
import { settings } from "../src/04-runtime/settings";
import { trackReferences } from "../src/06-jni/checks/references";
import { SLOT } from "../src/06-jni/handle";
import { startGauges } from "../src/06-jni/memory/pressure";
import { methodOf } from "../src/13-outbound/calls/method";
import { release } from "../src/14-api/calling/release";
import { calls } from "./stand-in/addon";
import { declare } from "./stand-in/classes";
import { instanceOf, typeNamed } from "./stand-in/handles";

declare("app.Cart", {
  members: [
    "static void price(String, long)",
    "static void four(int, int, int, int)",
    "static void either(int)",
    "static void either(String)",
    "void merge(Cart)",
  ],
});
declare("app.BigCart", { supers: ["Cart"] });

function method(name: string) {
  const type = typeNamed("Cart");
  return methodOf(
    type,
    type.members("public").filter((member) => member.name === name),
  );
}

const ways = () => calls.map(({ way }) => way);

beforeEach(() => {
  calls.length = 0;
});

describe.each([false, true])("with check %s", (check) => {
  beforeAll(() => {
    settings.check = check;
  });

  test("a settled call is direct from the second time on, with the same wires", () => {
    const price = method("price");
    price("tea", 1);
    price("tea", 2);
    expect(calls).toEqual([
      { way: "call", member: "Cart.price", wires: ["tea", 1n] },
      { way: "callDirect", member: "Cart.price", wires: ["tea", 2n, null] },
    ]);
  });

  test("a direct call passes its receiver with that one's slot", () => {
    const [merge, cart] = [method("merge"), instanceOf("Cart")];
    merge.call(cart, null);
    merge.call(cart, null);
    expect(calls[1].wires).toEqual([null, null, null, cart, cart[SLOT]]);
  });

  test("a direct call names the parameter that is wrong, and does not cross", () => {
    const price = method("price");
    price("tea", 1);
    expect(() => price("tea", 1.5)).toThrow("app.Cart.price(String, long), parameter 2: expected long");
    expect(ways()).toEqual(["call"]);
  });

  test.each([
    ["either", [1]],
    ["four", [1, 2, 3, 4]],
  ])("%s is never direct", (name, values) => {
    const call = method(name);
    call(...values);
    call(...values);
    expect(ways()).toEqual(["call", "call"]);
  });

  test("a receiver of a subclass goes the general way, and one of another class is refused", () => {
    const merge = method("merge");
    merge.call(instanceOf("Cart"), null);
    merge.call(instanceOf("BigCart"), null);
    expect(() => merge.call(instanceOf("Object"), null)).toThrow("app.Cart as its `this`");
    expect(ways()).toEqual(["call", "call"]);
  });
});

describe("under check, a released handle", () => {
  const own = Error.prepareStackTrace;
  // Jest applies source maps through the Error of the outer context.
  const format = own ?? runInThisContext("Error").prepareStackTrace;

  beforeAll(() => {
    settings.check = true;
    // Core leaves out the frames of its own file, which in a build is all of it.
    const isUsers = (site) => !/src|stand-in/.test(site.getFileName()?.replace(join(__dirname, ".."), ""));
    Error.prepareStackTrace = (error, sites) => format(error, sites.filter(isUsers));
    startGauges();
    // The report of leaks at the exit needs a JVM.
    const on = jest.spyOn(process, "on").mockReturnValue(process);
    trackReferences();
    on.mockRestore();
  });

  afterAll(() => {
    Error.prepareStackTrace = own;
  });

  test.each([
    ["an argument of a first call", 0, (merge, live, dead) => merge.call(live, dead)],
    ["an argument of a direct call", 2, (merge, live, dead) => merge.call(live, dead)],
    ["the receiver of a direct call", 2, (merge, live, dead) => merge.call(dead, live)],
  ])("is refused with its places as %s", (_, earlier, use) => {
    const [merge, live] = [method("merge"), instanceOf("Cart")];
    for (let count = 0; count < earlier; count++) merge.call(live, live);
    const line = Number(/direct-calls\.test\.ts:(\d+)/.exec(new Error().stack)[1]);
    const dead = instanceOf("Cart");
    release(dead);
    expect(() => use(merge, live, dead)).toThrow(
      `This app.Cart was made at ${__filename}:${line + 1} and was released at ${__filename}:${line + 2}, so it cannot`,
    );
    expect(ways()).toEqual(["call", "callDirect"].slice(0, earlier));
  });
});

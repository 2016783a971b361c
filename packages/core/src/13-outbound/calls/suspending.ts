import { Handle } from "../../06-jni/handle";
import { type Known, knownConstructor, knownMethod } from "../../06-jni/known";
import type { JavaType } from "../../07-reflection/java-type";
import { untilCutShort } from "../../11-inbound/context/signal";
import { promiseOf } from "../../11-inbound/futures";

const CALL: string = ".async.SuspendedCall";
const create: Known<Handle> = knownConstructor(CALL, "(LClass;)V");
const continuationOf: Known<Handle> = knownMethod(CALL, "continuation", "()LObject;");
const isSuspendedBy: Known<boolean> = knownMethod(CALL, "isSuspendedBy", "(LObject;)Z");
const abandon: Known<void> = knownMethod(CALL, "abandon", "()V");

/** One call of a suspending function, for which TypeScript has given no Continuation. */
export class SuspendedCall {
  readonly #inJava: Handle;
  readonly continuation: Handle;

  /** `owner` declares the function. */
  constructor(owner: JavaType) {
    this.#inJava = create(owner.handle);
    this.continuation = continuationOf(this.#inJava);
  }

  /** The function's result, whether it has returned that or is resumed with it. A call that is cut short cancels it. */
  async resultAfter(returned: unknown): Promise<unknown> {
    let result = returned;
    try {
      if (Handle.is(returned) && isSuspendedBy(this.#inJava, returned))
        result = await untilCutShort(promiseOf(this.#inJava));
    } catch (error) {
      abandon(this.#inJava);
      throw error;
    }
    return Handle.is(result) && Handle.typeOf(result).name === "kotlin.Unit" ? undefined : result;
  }
}

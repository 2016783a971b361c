import { types } from "node:util";
import type { Wire } from "../06-jni/addon/wire";
import { type Known, knownMethod } from "../06-jni/known";
import type { Caller } from "../08-values/arrivals";
import { isAsyncIterable, isIterable } from "../08-values/forms";
import type { Declared, Kind } from "../08-values/kind";
import type { Writer } from "../08-values/packet-writer";
import { iterableOf, Sequence } from "../11-inbound/sequence";
import { ObjectShape } from "./object";

const [ITERABLE, ITERATOR, STREAM]: string[] = ["java.lang.Iterable", "java.util.Iterator", "java.util.stream.Stream"];

const iteratorOfList: Known<unknown> = knownMethod(ITERABLE, "iterator", "()Ljava/util/Iterator;");
const streamOfList: Known<unknown> = knownMethod("java.util.Collection", "stream", "()Ljava/util/stream/Stream;");

/** It arrives as a handle. An array or a set is copied, and any other iterable is read as Java asks. */
class SequenceShape extends ObjectShape {
  protected override convert(value: unknown, caller?: Caller): Wire {
    const { name } = this.type;
    if (Array.isArray(value) || types.isSet(value)) {
      const list = this.registry.shape(this.description.list as number).toWire(value, caller);
      return name === ITERABLE ? list : (name === ITERATOR ? iteratorOfList : streamOfList).recipe(list);
    }
    if (isAsyncIterable(value) && !isIterable(value))
      throw this.mismatch(
        value,
        "Java cannot wait for its elements. Declare a Flow.Publisher, or use a generator that is not async.",
      );
    if (!isIterable(value)) return super.convert(value, caller);
    const element = this.registry.shape(this.description.element as number);
    if (name === ITERABLE) return iterableOf(value, element, caller);
    const sequence = new Sequence(value, element, caller);
    return name === ITERATOR ? sequence.asIterator() : sequence.asStream();
  }

  override writeBody(out: Writer, value: unknown): void {
    if (this.type.name === ITERABLE && (Array.isArray(value) || types.isSet(value))) {
      super.writeBody(out, value);
    } else {
      out.int(this.registry.ofKnown("java.lang.Void").id);
      out.references.push(this.convert(value, out.caller));
    }
  }
}

const ELEMENTS: Declared = { arrives: (use) => use.handle(), accepted: (use) => `$Elements<${use.argument(0)}>` };

export const sequenceKind: Kind<"sequence"> = {
  name: "sequence",
  Shape: SequenceShape,
  java: { named: { [ITERABLE]: ELEMENTS, [ITERATOR]: ELEMENTS, [STREAM]: ELEMENTS } },
  takes: { iterable: "lastResort", array: "lastResort" },
  generatedFor: {},
};

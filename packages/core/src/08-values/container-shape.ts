import { FlatShape } from "./flat-shape";
import { Mismatch } from "./mismatch";
import type { Shape } from "./shape";

/** The base of the kinds whose values hold elements of one type. */
export abstract class ContainerShape extends FlatShape {
  #element: Shape | undefined;

  protected get element(): Shape {
    this.#element ??= this.registry.shape(this.description.element as number);
    return this.#element;
  }

  protected requireAllKept(kept: number, count: number): void {
    if (kept === count) return;
    throw new Mismatch(
      `two entries of a ${this.name} differ in Java but are equal in TypeScript, so one would be lost. Take it as a live handle.`,
    );
  }
}

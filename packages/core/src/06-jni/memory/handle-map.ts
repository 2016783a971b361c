import type { Handle } from "../handle";

/** A WeakMap whose entries last as long as their handles, where another's last as long as the Java objects. */
export class HandleMap<T> extends WeakMap<Handle, T> {}

const { constructor: _, ...untouched } = Object.getOwnPropertyDescriptors(WeakMap.prototype);
Object.defineProperties(HandleMap.prototype, untouched);

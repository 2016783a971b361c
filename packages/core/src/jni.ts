/** @module tsjni/jni */

export { newArray } from "./14-api/calling/imports";
export { release } from "./14-api/calling/release";
export {
  defineClass,
  findClass,
  getObjectClass,
  getSuperclass,
  getVersion,
  isAssignableFrom,
  isInstanceOf,
  throwException,
  throwNew,
} from "./14-api/low-level/classes";
export {
  callMethod,
  callNonvirtualMethod,
  callStaticMethod,
  type FieldId,
  getField,
  getFieldId,
  getMethodId,
  getStaticField,
  getStaticFieldId,
  getStaticMethodId,
  type MethodId,
  newObject,
  setField,
  setStaticField,
} from "./14-api/low-level/members";
export {
  getArrayLength,
  getArrayRegion,
  newWeakRef,
  setArrayRegion,
  synchronized,
  type WeakReference,
} from "./14-api/low-level/objects";

export { newArray } from "./handles/imports";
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
} from "./low-level/classes";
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
} from "./low-level/members";
export {
  getArrayLength,
  getArrayRegion,
  newWeakRef,
  setArrayRegion,
  synchronized,
  type WeakReference,
} from "./low-level/objects";
export { release } from "./memory/release";

// One handle for each object of the model, as C++ keeps them.
import { Handle, SLOT } from "../../src/06-jni/handle";
import { noteNewHandle } from "../../src/06-jni/memory/pressure";
import { defineClassType, type JavaType, typeOfClass } from "../../src/07-reflection/java-type";
import { classNamed } from "./classes";
import "./jdk";

const objects: object[] = [];
const handles = new Map<object, Handle>();

function create(type: JavaType, object: object): Handle {
  const handle = new Handle(type);
  handle[SLOT] = objects.push(object) - 1;
  handles.set(object, handle);
  return handle;
}

const classType = defineClassType((type) => create(type, classNamed("Class")));

/** The object is a class, unless its own class is named. */
export function handleFor(object: object, className?: string): Handle {
  return handles.get(object) ?? create(className ? typeNamed(className) : classType, object);
}

export function objectOf(handle: Handle): object {
  return objects[handle[SLOT]];
}

export function typeNamed(name: string): JavaType {
  return typeOfClass(handleFor(classNamed(name)));
}

export function instanceOf(className: string): Handle {
  const handle = handleFor({}, className);
  noteNewHandle(handle);
  return handle;
}

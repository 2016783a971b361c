// The Java methods that core itself calls, by class and name. Each gets the model's objects in place of handles.
import { Lifetime } from "../../src/07-reflection/java-type";
import { Modifier } from "../../src/07-reflection/members";
import { classNamed, componentOf, descriptorOf, isAssignable, superclassOf } from "./classes";
import { handleFor } from "./handles";
import { describeMembers, methodsOf } from "./members";
import { describeShape, Registry, textOfShape } from "./shapes";

const orNull = (type) => (type ? handleFor(type) : null);
const withHandles = ([json, ...types]) => [json, ...types.map((type) => handleFor(type))];
const LOADER = {};

export const KNOWN_MEMBERS = {
  "Class.getName": (type) => (componentOf(type) ? descriptorOf(type).replaceAll("/", ".") : type.name),
  "Class.descriptorString": descriptorOf,
  "Class.getModifiers": (type) => Modifier.public | (type.isInterface ? Modifier.interface : 0),
  "Class.getComponentType": (type) => orNull(componentOf(type)),
  "Class.getSuperclass": (type) => orNull(superclassOf(type)),
  "Class.isAssignableFrom": isAssignable,
  "Bridge.find": (name) => handleFor(classNamed(name)),
  "Loaders.find": (name) => handleFor(classNamed(name)),
  "Loaders.latest": () => handleFor(LOADER, "ClassLoader"),
  "Loaders.lifetimeOf": () => Lifetime.forEver,
  "Description.of": (type, selection) => withHandles(describeMembers(type, selection)),
  "Kinds.newRegistry": (named, converters, beans, isJson) =>
    handleFor(new Registry(named, converters, beans, isJson), "dev.tsjni.bridge.values.shapes.ShapeRegistry"),
  "ShapeRegistry.idOf": (registry, type) => registry.idOf(type.name),
  "ShapeRegistry.idOfSame": (registry, id) => registry.idOf(textOfShape(id)),
  "ShapeRegistry.idsOf": (registry, _viewer, _declared, owner, name, descriptor) => {
    const { parameters, result } = methodsOf(owner).find((each) => each.name + each.descriptor === name + descriptor);
    return Int32Array.from([...parameters.map(({ type }) => type), result], (type) => registry.idOf(type));
  },
  "Codec.describe": (id) => withHandles(describeShape(id)),
  "Reactive.sortOf": () => null,
  // No name is near another, the heap is empty, and no thread is dumped.
  "Spelling.suggest": () => null,
  "Memory.fullness": () => 0,
  "Memory.settledFullness": () => 0,
  "Dump.noteCall": () => null,
};

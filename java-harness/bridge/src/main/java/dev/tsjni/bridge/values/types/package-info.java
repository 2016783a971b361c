/** Generic types and names, as TypeScript is told of them. */
package dev.tsjni.bridge.values.types;

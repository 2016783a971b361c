/** The kinds that are plain objects in TypeScript. */
package dev.tsjni.bridge.values.structs;

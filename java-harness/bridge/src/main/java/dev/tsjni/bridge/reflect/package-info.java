/** Finds and describes the members of loaded classes. */
package dev.tsjni.bridge.reflect;

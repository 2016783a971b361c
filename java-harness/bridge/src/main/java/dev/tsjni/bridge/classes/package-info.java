/** What the runtime and the tools both must know of a class. It depends on nothing else, and is in both jars. */
package dev.tsjni.bridge.classes;

/** Java's streams over Node's, and Node's over Java's. */
package dev.tsjni.bridge.streams;

/** Finds out whether this JDK has the private parts that the bridge's Java reads. */
package dev.tsjni.bridge.internals;

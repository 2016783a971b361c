/** Java's threads at the lock: who holds it, who waits, and whether a wait can end. */
package dev.tsjni.bridge.threads;

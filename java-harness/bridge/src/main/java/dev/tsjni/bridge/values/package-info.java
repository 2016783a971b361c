/** Chooses each type's kind, and turns whole values into packets and back. */
package dev.tsjni.bridge.values;

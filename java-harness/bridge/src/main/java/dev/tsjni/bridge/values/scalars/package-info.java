/** The kinds whose value is one number, name or text. */
package dev.tsjni.bridge.values.scalars;

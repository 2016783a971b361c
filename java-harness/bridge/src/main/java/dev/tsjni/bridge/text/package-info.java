/** Reads and writes text. It needs no runtime, and is in the tools' jar too. */
package dev.tsjni.bridge.text;

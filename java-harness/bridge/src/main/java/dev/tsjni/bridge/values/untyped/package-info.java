/** The kinds whose values each tell their own type. */
package dev.tsjni.bridge.values.untyped;

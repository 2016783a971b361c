/** What all kinds build on. */
package dev.tsjni.bridge.values.shapes;

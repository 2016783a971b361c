/** The kinds that hold elements: lists, sets, maps and optionals. */
package dev.tsjni.bridge.values.containers;

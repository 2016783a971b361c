/** The objects that TypeScript implements for an interface. */
package dev.tsjni.bridge.instances;

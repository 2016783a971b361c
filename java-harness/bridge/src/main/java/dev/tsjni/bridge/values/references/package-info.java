/** The kinds that stay references, which TypeScript or C++ converts. */
package dev.tsjni.bridge.values.references;

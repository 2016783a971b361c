/** Values that the application's own ObjectMapper converts. */
package dev.tsjni.bridge.values.mapped;

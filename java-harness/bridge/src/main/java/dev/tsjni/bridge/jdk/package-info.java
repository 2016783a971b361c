/** The private parts of the JDK that the bridge rests on. */
package dev.tsjni.bridge.jdk;

/** The bytes of a copied value. */
package dev.tsjni.bridge.values.packets;

/** Exceptions for TypeScript's errors, and traces in both languages. */
package dev.tsjni.bridge.errors;

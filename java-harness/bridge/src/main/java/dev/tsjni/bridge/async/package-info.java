/** Results that come later: futures, publishers, background calls, and the contexts that go with them. */
package dev.tsjni.bridge.async;

/** The bridge's own threads, their class loaders, and what runs on them: the log and the collector's news. */
package dev.tsjni.bridge.background;

/** The kinds of dates, times and durations. */
package dev.tsjni.bridge.values.time;

package dev.tsjni.bridge.values.time;

import dev.tsjni.bridge.values.packets.Reader;
import dev.tsjni.bridge.values.packets.Writer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/**
 * A date and a time as TypeScript has parsed them, in core's moment.ts.
 *
 * @param day counted from 1970
 * @param zone empty, or the id of a time zone
 */
record Moment(long day, int second, int nanosecond, int offset, String zone) {
    /** With a zone, the offset may be left to its rules. */
    private static final int NO_OFFSET = Integer.MIN_VALUE;

    private static final int DAY = 86_400;

    static Moment read(Reader in) {
        return new Moment(
                (long) in.bytes.getDouble(), in.bytes.getInt(), in.bytes.getInt(), in.bytes.getInt(), in.string());
    }

    static void write(Writer out, Instant instant) {
        long seconds = instant.getEpochSecond();
        out.putDouble(Math.floorDiv(seconds, DAY));
        out.putInt(Math.floorMod(seconds, DAY));
        out.putInt(instant.getNano());
        out.putInt(0);
        out.putString("");
    }

    LocalDate date() {
        return LocalDate.ofEpochDay(day);
    }

    LocalTime time() {
        return LocalTime.ofNanoOfDay(second * 1_000_000_000L + nanosecond);
    }

    LocalDateTime local() {
        return LocalDateTime.of(date(), time());
    }

    Instant instant() {
        return offset == NO_OFFSET
                ? zoned().toInstant()
                : Instant.ofEpochSecond(day * DAY + second - offset, nanosecond);
    }

    ZoneOffset zoneOffset() {
        return offset == NO_OFFSET ? zoned().getOffset() : ZoneOffset.ofTotalSeconds(offset);
    }

    ZonedDateTime zoned() {
        if (offset == NO_OFFSET) {
            return local().atZone(ZoneId.of(zone));
        }
        return ZonedDateTime.ofInstant(local(), zoneOffset(), zone.isEmpty() ? zoneOffset() : ZoneId.of(zone));
    }
}

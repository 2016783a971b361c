package dev.tsjni.bridge.values;

import java.math.BigDecimal;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;

/** What `<`, `-` and `Number()` see of a live value. */
final class Magnitudes {
    private Magnitudes() {}

    /** Its decimal text, in milliseconds for a time or a duration. Null if it is none of those. */
    static String of(Object value) {
        if (value instanceof Number) {
            return value.toString();
        }
        if (value instanceof Duration length) {
            return millisOf(length.getSeconds(), length.getNano());
        }
        Instant moment = instantOf(value);
        return moment == null ? null : millisOf(moment.getEpochSecond(), moment.getNano());
    }

    private static Instant instantOf(Object value) {
        if (value instanceof Date date) {
            // Of its subclasses in java.sql, only Timestamp has toInstant, and only that has nanoseconds.
            return date.getClass().getName().equals("java.sql.Timestamp")
                    ? date.toInstant()
                    : Instant.ofEpochMilli(date.getTime());
        }
        if (value instanceof Calendar calendar) {
            return calendar.toInstant();
        }
        if (value instanceof FileTime time) {
            return time.toInstant();
        }
        boolean isMoment = value instanceof TemporalAccessor time && time.isSupported(ChronoField.INSTANT_SECONDS);
        return isMoment ? Instant.from((TemporalAccessor) value) : null;
    }

    private static String millisOf(long seconds, int nanos) {
        return BigDecimal.valueOf(seconds, -3)
                .add(BigDecimal.valueOf(nanos, 6))
                .stripTrailingZeros()
                .toPlainString();
    }
}

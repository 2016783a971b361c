package dev.tsjni.bridge.values.time;

import dev.tsjni.bridge.values.packets.Reader;
import dev.tsjni.bridge.values.packets.Writer;
import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;
import java.nio.file.attribute.FileTime;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.TimeZone;

/**
 * A date or a time other than Instant: ISO text on the way to TypeScript, and a moment on the way back. It goes by
 * names, so that a JVM without the module java.sql never loads those classes.
 */
public final class TimeShape extends Shape {
    private static final int MILLISECOND = 1_000_000;

    private final String name;

    public TimeShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
        name = type.raw().getName();
    }

    @Override
    public String textOf(Object value) {
        return switch (name) {
            case "java.time.LocalDate" -> IsoText.of((LocalDate) value);
            case "java.time.LocalTime" -> IsoText.of((LocalTime) value);
            case "java.time.LocalDateTime" -> IsoText.of((LocalDateTime) value);
            case "java.time.OffsetDateTime" -> IsoText.of(((OffsetDateTime) value).toZonedDateTime());
            case "java.time.ZonedDateTime" -> IsoText.of((ZonedDateTime) value);
            case "java.util.Date", "java.sql.Timestamp" -> IsoText.of(instantOf((Date) value), true);
            case "java.util.Calendar", "java.util.GregorianCalendar" -> {
                Calendar calendar = (Calendar) value;
                yield IsoText.of(
                        calendar.toInstant().atZone(calendar.getTimeZone().toZoneId()));
            }
            case "java.sql.Time" ->
                IsoText.of(((Time) value)
                        .toLocalTime()
                        .withNano(instantOf((Date) value).getNano()));
            case "java.nio.file.attribute.FileTime" -> IsoText.of(((FileTime) value).toInstant(), false);
            default -> value.toString();
        };
    }

    /** Of the subclasses in java.sql, one has nanoseconds, and the other two refuse toInstant. */
    private static Instant instantOf(Date date) {
        return date.getClass().getName().equals("java.sql.Timestamp")
                ? date.toInstant()
                : Instant.ofEpochMilli(date.getTime());
    }

    @Override
    public void writeBody(Writer out, Object value) {
        out.putString(textOf(value));
    }

    @Override
    public Object readBody(Reader in) {
        try {
            return valueOf(Moment.read(in));
        } catch (DateTimeException | IllegalArgumentException | ArithmeticException e) {
            throw unfit(e);
        }
    }

    private Object valueOf(Moment moment) {
        return switch (name) {
            case "java.time.LocalDate" -> moment.date();
            case "java.time.LocalTime" -> moment.time();
            case "java.time.LocalDateTime" -> moment.local();
            case "java.time.OffsetDateTime" -> OffsetDateTime.of(moment.local(), moment.zoneOffset());
            case "java.time.OffsetTime" -> OffsetTime.of(moment.time(), moment.zoneOffset());
            case "java.time.ZonedDateTime" -> moment.zoned();
            case "java.time.Year" -> Year.from(moment.date());
            case "java.time.YearMonth" -> YearMonth.from(moment.date());
            case "java.time.MonthDay" -> MonthDay.from(moment.date());
            case "java.util.Date" -> {
                if (moment.nanosecond() % MILLISECOND == 0) {
                    yield Date.from(moment.instant());
                }
                yield Timestamp.from(moment.instant());
            }
            case "java.sql.Timestamp" -> Timestamp.from(moment.instant());
            case "java.sql.Date" -> java.sql.Date.valueOf(moment.date());
            case "java.sql.Time" -> new Time(Time.valueOf(moment.time()).getTime() + moment.nanosecond() / MILLISECOND);
            case "java.nio.file.attribute.FileTime" -> FileTime.from(moment.instant());
            default -> {
                // GregorianCalendar.from would have other rules for weeks than those that the application makes.
                Calendar calendar = new GregorianCalendar(
                        TimeZone.getTimeZone(moment.zoned().getZone()));
                calendar.setTimeInMillis(moment.instant().toEpochMilli());
                yield calendar;
            }
        };
    }
}

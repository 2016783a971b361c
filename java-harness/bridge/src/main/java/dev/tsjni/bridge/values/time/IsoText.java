package dev.tsjni.bridge.values.time;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/** Writes what the ISO formatters of java.time do, which are far slower. */
final class IsoText {
    private static final int DAY = 86_400;
    private static final long YEAR_0 = -62_167_219_200L;
    private static final long YEAR_10000 = 253_402_300_800L;

    private final byte[] text = new byte[36];
    private int length;

    private IsoText() {}

    static String of(LocalDate date) {
        return new IsoText().date(date).toString();
    }

    static String of(LocalTime time) {
        return new IsoText().time(time.toSecondOfDay(), time.getNano(), 1).toString();
    }

    static String of(LocalDateTime local) {
        return new IsoText()
                .date(local.toLocalDate())
                .add('T')
                .time(local.toLocalTime().toSecondOfDay(), local.getNano(), 1)
                .toString();
    }

    /** The zone follows in brackets, unless it is only an offset. */
    static String of(ZonedDateTime zoned) {
        String zone = zoned.getZone() instanceof ZoneOffset
                ? ""
                : "[" + zoned.getZone().getId() + "]";
        return of(zoned.toLocalDateTime()) + zoned.getOffset().getId() + zone;
    }

    /** With {@code asJavaScript}, it has milliseconds even if they are zero. */
    static String of(Instant instant, boolean asJavaScript) {
        long seconds = instant.getEpochSecond();
        if (seconds < YEAR_0 || seconds >= YEAR_10000) {
            return instant.toString();
        }
        IsoText iso = new IsoText()
                .date(LocalDate.ofEpochDay(Math.floorDiv(seconds, DAY)))
                .add('T');
        iso.time(Math.floorMod(seconds, DAY), instant.getNano(), 3);
        return asJavaScript && instant.getNano() == 0
                ? iso + ".000Z"
                : iso.add('Z').toString();
    }

    private IsoText date(LocalDate date) {
        int year = date.getYear();
        if (year >= 0 && year <= 9999) {
            return pair(year / 100)
                    .pair(year % 100)
                    .add('-')
                    .pair(date.getMonthValue())
                    .add('-')
                    .pair(date.getDayOfMonth());
        }
        for (char each : date.toString().toCharArray()) {
            add(each);
        }
        return this;
    }

    /** The fraction of a second is cut after the last group of so many digits that is not zero. */
    private IsoText time(int second, int nanosecond, int group) {
        pair(second / 3600).add(':').pair(second / 60 % 60).add(':').pair(second % 60);
        if (nanosecond > 0) {
            int start = add('.').length;
            add('0' + nanosecond / 100_000_000)
                    .pair(nanosecond / 1_000_000 % 100)
                    .pair(nanosecond / 10_000 % 100)
                    .pair(nanosecond / 100 % 100)
                    .pair(nanosecond % 100);
            while (text[length - 1] == '0') {
                length--;
            }
            length += group == 1 ? 0 : (9 - (length - start)) % 3;
        }
        return this;
    }

    private IsoText pair(int number) {
        return add('0' + number / 10).add('0' + number % 10);
    }

    private IsoText add(int character) {
        text[length++] = (byte) character;
        return this;
    }

    @Override
    public String toString() {
        return new String(text, 0, length, StandardCharsets.ISO_8859_1);
    }
}

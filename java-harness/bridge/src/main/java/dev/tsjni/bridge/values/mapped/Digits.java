package dev.tsjni.bridge.values.mapped;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Looks in JSON for numbers of which a double would lose digits. */
final class Digits {
    /** Any 15 digits survive. */
    private static final int RISKY = 16;

    private static final int LONGEST = 17;
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

    private Digits() {}

    /**
     * The offsets of all that looks like such a number, inside strings too. Each run of 16 digits has one at a multiple of 16,
     * so most characters are never read.
     */
    static List<Integer> suspectsIn(String json) {
        List<Integer> found = new ArrayList<>(0);
        for (int at = RISKY - 1; at < json.length(); at += RISKY) {
            if (isInNumber(json.charAt(at))) {
                int start = startOf(json, at);
                int end = at + 1;
                while (end < json.length() && isInNumber(json.charAt(end))) {
                    end++;
                }
                if (end - start >= RISKY) {
                    check(json, start, end, found);
                }
                at = end - 1;
            }
        }
        // BigDecimal writes this, and few digits can then be past the range of a double.
        for (String sign : List.of("E+", "E-")) {
            for (int at = json.indexOf(sign); at > 0; at = json.indexOf(sign, at + 1)) {
                if (at + 4 < json.length() && isInNumber(json.charAt(at + 4)) && isInNumber(json.charAt(at - 1))) {
                    check(json, startOf(json, at - 1), at, found);
                }
            }
        }
        return found;
    }

    private static boolean isInNumber(char unit) {
        return (unit >= '0' && unit <= '9') || unit == '.';
    }

    private static int startOf(String json, int inside) {
        int start = inside;
        while (start > 0 && isInNumber(json.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** The range is that of the digits before any exponent. */
    private static void check(String json, int start, int digitsEnd, List<Integer> found) {
        int before = start > 0 && json.charAt(start - 1) == '-' ? start - 2 : start - 1;
        if (before >= 0 && ":,[ \n\t".indexOf(json.charAt(before)) < 0) {
            return;
        }
        int end = digitsEnd;
        while (end < json.length() && "eE+-0123456789".indexOf(json.charAt(end)) >= 0) {
            end++;
        }
        if (!(end == digitsEnd && isShortestOfDouble(json, start, end))
                && !isWrittenByJava(json.substring(start, end))) {
            found.add(start);
        }
    }

    /** JDK 17 writes some doubles with a digit to spare. */
    private static boolean isWrittenByJava(String number) {
        try {
            return Double.toString(Double.parseDouble(number)).equals(number);
        } catch (NumberFormatException e) {
            return true;
        }
    }

    /** True only if JavaScript would print the same value. Computed doubles are such, and printing each again is slow. */
    private static boolean isShortestOfDouble(String json, int start, int end) {
        long digits = 0;
        int point = -1;
        for (int at = start; at < end; at++) {
            if (json.charAt(at) == '.') {
                point = at;
            } else if (digits >= POWERS[LONGEST - 1]) {
                return false;
            } else {
                digits = digits * 10 + json.charAt(at) - '0';
            }
        }
        int scale = point < 0 ? 0 : end - point - 1;
        if (digits < POWERS[RISKY - 1] || scale >= POWERS.length) {
            return digits < POWERS[RISKY - 1] && scale < POWERS.length;
        }
        double power = POWERS[scale];
        double high = digits;
        double low = digits - (long) high;
        double guess = high / power;
        double nearest = guess + (Math.fma(-guess, power, high) + low) / power;
        // Both are in units of the last digit. No other text of this length is nearer, and no shorter one gives this
        // double.
        double error = Math.fma(-nearest, power, high) + low;
        double reach = Math.ulp(nearest) / 2 * power;
        long last = digits % 10;
        return Math.abs(error) < 0.499 && Math.min(Math.abs(error - last), Math.abs(error + 10 - last)) > reach + 0.001;
    }
}

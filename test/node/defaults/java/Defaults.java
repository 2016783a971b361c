import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import java.util.stream.Stream;

/** Loads a copy of an empty library under each default of the JVM's, and prints what TypeScript then has. */
public class Defaults {
    private static final long SUMMER = 1_750_000_000_000L;
    private static final int HOUR = 3_600_000;

    static native String locale();

    static native String zone(double instant);

    public static void main(String[] arguments) throws Exception {
        System.loadLibrary("defaults");
        boolean all = arguments[0].equals("all");
        List<Locale> locales = all ? List.of(Locale.getAvailableLocales()) : oddLocales();
        List<TimeZone> zones = all
                ? Arrays.stream(TimeZone.getAvailableIDs())
                        .map(TimeZone::getTimeZone)
                        .toList()
                : oddZones();
        for (int i = 0; i < Math.max(locales.size(), zones.size()); i++) {
            Locale locale = locales.get(i % locales.size());
            TimeZone zone = zones.get(i % zones.size());
            Locale.setDefault(Locale.Category.FORMAT, locale);
            TimeZone.setDefault(zone);
            System.out.print(locale.toLanguageTag() + "\t" + zone.getID() + "\t" + zone.getOffset(SUMMER) / 60_000);
            loadCopy(Path.of(arguments[1]), Path.of("copy" + i).toAbsolutePath());
            System.out.println("\t" + locale() + "\t" + zone(SUMMER));
        }
    }

    private static void loadCopy(Path library, Path copy) throws Exception {
        try (Stream<Path> files = Files.walk(library)) {
            for (Path file : files.toList()) {
                if (!file.startsWith(library.resolve("tsjni-runtime"))) {
                    Files.copy(file, copy.resolve(library.relativize(file)));
                }
            }
        }
        System.load(copy.resolve(System.mapLibraryName("empty")).toString());
    }

    @SuppressWarnings("deprecation")
    private static List<Locale> oddLocales() {
        List<Locale> locales = new ArrayList<>();
        String[] parts = {
            "ja,JP,JP",
            "th,TH,TH",
            "zh,CN,CN",
            "no,NO,NY",
            "de,DE,WIN",
            "en,US,POSIX",
            "ca,ES,valencia",
            "de,,1901_1901",
            "iw,IL,",
            ",US,",
            ",,WIN",
            "e,U,",
            "abcd,,",
            "abcdefgh,123,",
            "é,ü,a b",
            "root,,",
            "c,,",
            "posix,,",
            "fr,FR,EURO",
            "sl,IT," + "abcdefgh_".repeat(40) + "x",
            "de,DE,a_b_c",
            "es,ES,Traditional_WIN",
            "zz,ZZ,"
        };
        for (String each : parts) {
            String[] three = each.split(",", -1);
            locales.add(new Locale(three[0], three[1], three[2]));
        }
        String[] tags = {
            "de-DE-x-private",
            "x-only",
            "und-u-nu-thai",
            "und-Cyrl",
            "ar-EG-u-nu-latn",
            "de-u-co-phonebk-kn-kf-upper",
            "en-u-attr-ca-nothing-nu-nothing-co-nothing-hc-nothing",
            "en-t-de-m0-ungegn",
            "en-t-12",
            "en-a-bbb-z-ccc",
            "en-u-ca",
            "en-u-nu",
            "en-u-va-posix",
            "en-US-u-tz-usnyc-rg-gbzzzz-cu-eur-fw-mon",
            "en-u-kn-nothing-kf-nothing",
            "en-u-kr-nothing-ks-nothing-vt-0041",
            "en-u-nu-roman",
            "en-u-nu-native",
            "en-u-co-search",
            "en-u-11-aaa",
            "en-u-ca" + "-abcdefgh".repeat(40),
            "en-u-ca-islamic-umalqura",
            "en-GB-u-hc-h12",
            "i-klingon",
            "zh-yue-HK",
            "en-u-lb-nothing-lw-nothing-ss-nothing-dx-thai",
            "en-u-cf-account-ms-nothing-mu-nothing"
        };
        for (String tag : tags) {
            locales.add(Locale.forLanguageTag(tag));
        }
        return locales;
    }

    private static List<TimeZone> oddZones() {
        List<TimeZone> zones = new ArrayList<>();
        String[] known = {
            "GMT+5:30",
            "GMT-23:59",
            "GMT+23:59",
            "GMT+00:00",
            "GMT-00:01",
            "GMT+01:02:03",
            "EST",
            "PST",
            "IST",
            "BST",
            "SystemV/AST4ADT",
            "Etc/GMT+12",
            "Asia/Kolkata",
            "Europe/Kyiv",
            "UTC",
            "CET",
            "Eire"
        };
        for (String id : known) {
            zones.add(TimeZone.getTimeZone(id));
        }
        String[] madeUp = {
            "", "Nowhere", "UTC", "Asia/Tokyo", "Etc/Unknown", "Factory", "GMT+9", "é\0", "a/".repeat(200)
        };
        for (int i = 0; i < madeUp.length; i++) {
            zones.add(new SimpleTimeZone(-(i + 1) * HOUR, madeUp[i]));
        }
        zones.add(new SimpleTimeZone(HOUR, "Twice"));
        zones.add(new SimpleTimeZone(2 * HOUR, "Twice"));
        zones.add(new SimpleTimeZone(HOUR + 1234, "Fraction"));
        zones.add(new SimpleTimeZone(30 * HOUR, "Beyond"));
        zones.add(new SimpleTimeZone(Integer.MIN_VALUE, "Beyond"));
        return zones;
    }
}

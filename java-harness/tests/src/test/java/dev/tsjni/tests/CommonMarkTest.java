package dev.tsjni.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class CommonMarkTest {
    static {
        System.loadLibrary("natives");
    }

    private static final Pattern EXAMPLE = Pattern.compile(
            "^`{32} example\n(.*?)^\\.\n(.*?)^`{32}$", Pattern.MULTILINE | Pattern.DOTALL | Pattern.UNIX_LINES);

    static native String render(String markdown);

    static native int countExamples();

    /** Java reads the spec itself, so that what it expects has never crossed the bridge. */
    @TestFactory
    List<DynamicTest> rendersEveryExampleOfTheSpec() throws IOException {
        // The spec shows a tab as an arrow.
        String spec =
                Files.readString(Path.of(System.getProperty("commonmark.spec"))).replace('→', '\t');
        List<DynamicTest> tests = new ArrayList<>();
        for (Matcher example = EXAMPLE.matcher(spec); example.find(); ) {
            String markdown = example.group(1);
            String html = example.group(2);
            tests.add(DynamicTest.dynamicTest(
                    "example " + (tests.size() + 1), () -> assertEquals(html, render(markdown))));
        }
        assertEquals(652, tests.size());
        assertEquals(countExamples(), tests.size());
        return tests;
    }
}

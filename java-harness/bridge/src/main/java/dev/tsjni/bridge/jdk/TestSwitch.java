package dev.tsjni.bridge.jdk;

import java.util.List;

/** For tests: the internals and fast paths to do without. Core's table of internals has their ids. */
public final class TestSwitch {
    private static final String VARIABLE = "TSJNI_TEST_WITHOUT";
    private static final String LISTED = System.getenv(VARIABLE);

    private TestSwitch() {}

    public static boolean isOff(String id) {
        return LISTED != null && List.of(LISTED.split(",")).contains(id);
    }
}

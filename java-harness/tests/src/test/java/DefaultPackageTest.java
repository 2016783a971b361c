import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class DefaultPackageTest {
    static {
        System.loadLibrary("natives");
    }

    static final class Nested {
        static native String where();
    }

    static native String where();

    @Test
    void bindsClassesWithoutAPackage() {
        assertEquals("top", where());
        assertEquals("nested", Nested.where());
    }
}

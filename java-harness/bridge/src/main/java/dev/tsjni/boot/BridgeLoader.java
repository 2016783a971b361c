package dev.tsjni.boot;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Loads the bridge's classes. The addon defines this one class in the boot loader, where every copy of TsJni finds it.
 *
 * <p>A URLClassLoader would remember its creator's protection domain, and so pin the first application's loader.
 */
public final class BridgeLoader extends ClassLoader {
    private static volatile BridgeLoader instance;

    static {
        registerAsParallelCapable();
    }

    private final ZipFile jar;

    private BridgeLoader(ZipFile jar) {
        super(getPlatformClassLoader());
        this.jar = jar;
    }

    static ClassLoader open(String file) {
        try {
            instance = new BridgeLoader(new ZipFile(file));
            return instance;
        } catch (IOException e) {
            String remedy = " is missing or damaged. Copy the whole output folder of `tsjni build` again.";
            throw (Error) new UnsatisfiedLinkError(file + remedy).initCause(e);
        }
    }

    /** Released versions of TsJni call this by reflection, and use the result as a {@code Function<String, Object>}. */
    public static Object control() throws ReflectiveOperationException {
        return Class.forName("dev.tsjni.bridge.Control", true, instance)
                .getConstructor()
                .newInstance();
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        ZipEntry entry = jar.getEntry(name.replace('.', '/').concat(".class"));
        if (entry == null) {
            throw new ClassNotFoundException(name);
        }
        try (InputStream in = jar.getInputStream(entry)) {
            byte[] bytes = in.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}

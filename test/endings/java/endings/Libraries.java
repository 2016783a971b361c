package endings;

import static endings.Scenario.print;
import static endings.Scenario.printFailure;

import dev.tsjni.TsJni;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;

public final class Libraries {
    private Libraries() {}

    @SuppressWarnings("restricted")
    static void loadAgain() {
        System.loadLibrary("endings");
        Runnable callback = Steps.callback();
        callback.run();
        print(Steps.run("count"));
        TsJni.unload("endings");
        TsJni.unload("endings");
        printFailure(() -> Steps.run("count"));
        printFailure(callback);
        printFailure(() -> TsJni.unload("other"));
        TsJni.load("endings");
        print(Steps.run("count"));
        printFailure(callback);
    }

    static void hooks() {
        TsJni.load("endings");
        TsJni.setUncaughtErrorHandler(error -> Ledger.note(0, error.getMessage()));
        Steps.run(System.getProperty("step", "hooks"));
        if (Boolean.getBoolean("closes")) {
            TsJni.close();
        } else {
            TsJni.unload("endings");
        }
        print("returned");
        Ledger.eventually(() -> Ledger.of(0).size() == Integer.getInteger("errors", 1));
        Ledger.of(0).forEach(Scenario::print);
    }

    static void interrupted() {
        TsJni.load("endings");
        Steps.run("exitHooks");
        Thread.currentThread().interrupt();
        printFailure(() -> TsJni.unload("endings"));
        Thread.interrupted();
        TsJni.load("endings");
        print(Steps.run("everything"));
    }

    static void whileBlocking() {
        TsJni.load("endings");
        printFailure(() -> Steps.throwAfter(() -> TsJni.unload("endings")));
    }

    static void afterClose() {
        TsJni.load("endings");
        Runnable callback = Steps.callback();
        TsJni.close();
        printFailure(callback);
    }

    public static void unloadFromHandler() {
        TsJni.unload("endings");
    }

    static void fromInside() {
        TsJni.load("endings");
        Steps.run("exitHooks");
        printFailure(() -> Steps.run("unloadItself"));
        TsJni.load("endings");
        print(Steps.run("count"));
    }

    static void failedLoad() {
        printFailure(() -> TsJni.load("endings"));
        System.clearProperty("failsToLoad");
        TsJni.load("endings");
        Steps.run("everything");
    }

    static void workers() {
        TsJni.builder().option("workers", "3").load("endings");
        Ledger.eventually(() -> TsJni.statistics().get("workers") == 3);
        Steps.stateless();
        TsJni.unload("endings");
        print("returned");
        printFailure(Steps::stateless);
    }

    static void options() {
        TsJni.builder().option("chdir", "allow").load("endings");
        deploy(null, false);
        print(Steps.run("moveAway"));
        deploy("refuse", false);
        printFailure(() -> Steps.run("moveAway"));
    }

    /** Prints the growth of the JavaScript heap in megabytes. Each copy has four of them. */
    static void redeploy() {
        long before = 0;
        for (int i = 0; i < 12; i++) {
            WeakReference<ClassLoader> gone = deploy(null, Boolean.getBoolean("unloads"));
            if (Boolean.getBoolean("unloads") && !Ledger.eventually(() -> isCollected(gone))) {
                print("The class loader stays.");
            }
            before = i == 1 ? TsJni.statistics().get("heapUsed") : before;
        }
        TsJni.load("endings");
        long limit = before + (12 << 20);
        Ledger.eventually(
                () -> Steps.run("collect") != null && TsJni.statistics().get("heapUsed") < limit);
        print((TsJni.statistics().get("heapUsed") - before) >> 20);
    }

    /** The first application never unloads, and its successor keeps a call that was made under its hook. */
    static void redeployWithHook() {
        System.setProperty("propagates", "true");
        WeakReference<ClassLoader> gone = deploy(null, false);
        System.clearProperty("propagates");
        TsJni.load("endings");
        Steps.run("keepContext");
        print(Ledger.eventually(() -> Steps.run("collect") != null && isCollected(gone)));
    }

    private static boolean isCollected(WeakReference<?> reference) {
        System.gc();
        return reference.refersTo(null);
    }

    private static WeakReference<ClassLoader> deploy(String chdir, boolean unloads) {
        try {
            URL[] path = {Libraries.class.getProtectionDomain().getCodeSource().getLocation(), locationOfLoader()};
            try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
                loader.loadClass(Libraries.class.getName())
                        .getMethod("serve", String.class, boolean.class)
                        .invoke(null, chdir, unloads);
                return new WeakReference<>(loader);
            }
        } catch (ReflectiveOperationException | java.io.IOException e) {
            throw new IllegalStateException(e);
        }
    }

    private static URL locationOfLoader() {
        return TsJni.class.getProtectionDomain().getCodeSource().getLocation();
    }

    public static void serve(String chdir, boolean unloads) {
        TsJni.Builder builder =
                chdir == null ? TsJni.builder() : TsJni.builder().option("chdir", chdir);
        (Boolean.getBoolean("propagates") ? builder.propagate(new ThreadLocal<>()) : builder).load("endings");
        Steps.callback().run();
        Steps.start("collect").join();
        if (unloads) {
            TsJni.unload("endings");
        }
    }
}

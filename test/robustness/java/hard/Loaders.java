package hard;

import static hard.Scenario.say;
import static hard.Scenario.survivors;

import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;

/** Deploys the application in the `guest` folder, whose classes are not on the class path. */
final class Loaders {
    private Loaders() {}

    private static Callable<?> deploy(String label, String how) throws Exception {
        URL[] urls = {Path.of(System.getProperty("guest")).toUri().toURL()};
        Thread.currentThread().setContextClassLoader(null);
        System.setProperty("guest.load", how);
        return (Callable<?>) new URLClassLoader(label, urls, Loaders.class.getClassLoader())
                .loadClass("guest.App")
                .getConstructor()
                .newInstance();
    }

    static void childLoader() throws Exception {
        say(deploy("child", "system").call());
    }

    static void twoCopies() throws Exception {
        Callable<?> first = deploy("first", "tsjni");
        Callable<?> second = deploy("second", "tsjni");
        say(first.call(), second.call(), first.call());
    }

    private static WeakReference<ClassLoader> useAndDrop(String label) throws Exception {
        Callable<?> app = deploy(label, "tsjni");
        say(app.call());
        return new WeakReference<>(app.getClass().getClassLoader());
    }

    static void redeploy() throws Exception {
        WeakReference<ClassLoader> first = useAndDrop("first");
        WeakReference<ClassLoader> second = useAndDrop("second");
        Callable<?> third = deploy("third", "tsjni");
        say("alive: " + survivors(List.of(first, second), ClassLoader::getName));
        say(third.call());
    }
}

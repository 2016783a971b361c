package dev.tsjni;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Loads TypeScript libraries and controls the Node.js runtime behind them.
 *
 * <p>A library in a jar needs this class. {@code System.loadLibrary} also loads one that is in a folder.
 */
public final class TsJni {
    private static volatile Consumer<Throwable> uncaughtErrorHandler;

    private TsJni() {}

    /**
     * Loads a library for the calling class's loader, once. It looks on {@code java.library.path}, and then among that
     * loader's resources, which it extracts to the folder that the option {@code cache} names.
     *
     * @param name the name given to {@code tsjni build}
     * @throws UnsatisfiedLinkError if it cannot be found, started or linked
     */
    public static void load(String name) {
        builder().load(name);
    }

    /**
     * Unloads a library. Its calls that are under way, and all later ones, fail with {@code IllegalStateException}. This
     * returns when its {@code onUnload} hooks have run, or their time has passed. {@link #load} can load it again.
     *
     * <p>It is the copy of the calling class's loader, or else that of the thread's context class loader. Unloading it a
     * second time does nothing.
     *
     * @param name the name given to {@code tsjni build}
     * @throws IllegalStateException if neither class loader has ever loaded it
     */
    public static void unload(String name) {
        Libraries.unload(Objects.requireNonNull(name, "name"));
    }

    /**
     * Makes an object that implements an interface with the TypeScript class that has {@code @javaClass} for it.
     *
     * @param <T> the interface
     * @param type for example {@code Pricing.class}
     * @param arguments for the TypeScript constructor; each converts by its own class
     * @return an object with a TypeScript instance of its own
     * @throws IllegalArgumentException if the type is no interface
     * @throws IllegalStateException if no library that is loaded implements it
     */
    @SuppressWarnings("unchecked")
    public static <T> T create(Class<T> type, Object... arguments) {
        if (!type.isInterface()) {
            throw new IllegalArgumentException(
                    type.getName() + " is no interface. For a class with native methods, call its constructor.");
        }
        // That is what Java makes of create(type, null).
        Object[] given = arguments == null ? new Object[1] : Arrays.copyOf(arguments, arguments.length, Object[].class);
        return type.cast(((BiFunction<Class<?>, Object[], Object>) request("create")).apply(type, given));
    }

    /**
     * Starts to describe how to load a library.
     *
     * @return a builder with no options set
     */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Counts what each handler has done, in all isolates. It does not wait for TypeScript.
     *
     * @return {@code calls}, {@code errors} and {@code nanos}, by the name of each method that has been called
     * @throws IllegalStateException if no library is loaded
     */
    @SuppressWarnings("unchecked")
    public static Map<String, Map<String, Long>> handlerStatistics() {
        return (Map<String, Map<String, Long>>) request("handlerStatistics");
    }

    /**
     * Counts what the runtime holds and has done. It does not wait for TypeScript.
     *
     * @return each count by its name, as {@code statistics()} gives them in TypeScript
     * @throws IllegalStateException if no library is loaded
     */
    @SuppressWarnings("unchecked")
    public static Map<String, Long> statistics() {
        return (Map<String, Long>) request("statistics");
    }

    /**
     * Shows what each thread that uses the runtime is doing, in Java and in TypeScript.
     *
     * @return text for a person to read
     * @throws IllegalStateException if no library is loaded
     */
    public static String dump() {
        return (String) request("dump");
    }

    /**
     * Stops the runtime for good, for all libraries. Pending futures and later calls fail with {@code
     * IllegalStateException}. It waits for the {@code onUnload} hooks up to their limit. Beyond that it returns
     * within a few seconds, whatever TypeScript is doing, or within a minute while it writes coverage.
     *
     * @throws IllegalStateException if no library is loaded
     */
    public static void close() {
        request("close");
    }

    /**
     * Chooses where errors go that no caller receives: a throw in a timer, or an unhandled rejection.
     *
     * @param handler called on a background thread; null restores logging to {@code System.Logger}
     */
    public static void setUncaughtErrorHandler(Consumer<Throwable> handler) {
        uncaughtErrorHandler = handler;
    }

    /**
     * Tells where errors go that no caller receives.
     *
     * @return the handler, or null if they are logged
     */
    public static Consumer<Throwable> getUncaughtErrorHandler() {
        return uncaughtErrorHandler;
    }

    /** The runtime has a class loader of its own, so that it can outlive an application's and be newer than this. */
    @SuppressWarnings("unchecked")
    static Object request(String what) {
        try {
            Class<?> boot = Class.forName("dev.tsjni.boot.BridgeLoader", true, null);
            return ((Function<String, Object>) boot.getMethod("control").invoke(null)).apply(what);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("No tsjni library is loaded yet. Call TsJni.load first.", e);
        }
    }

    /** Where a library is, and the options to load it with. */
    public static final class Builder {
        private final Map<String, String> options = new LinkedHashMap<>();
        private final List<Supplier<Callable<AutoCloseable>>> hooks = new ArrayList<>();
        private Path directory;
        private Executor executor;
        private Object mapper;

        private Builder() {}

        /**
         * Looks for the library here, and neither on {@code java.library.path} nor among the resources.
         *
         * @param directory the output folder of {@code tsjni build}
         * @return this builder
         */
        public Builder directory(Path directory) {
            this.directory = Objects.requireNonNull(directory, "directory");
            return this;
        }

        /**
         * Sets what the system property {@code tsjni.<name>} sets, for this load. An option that
         * concerns the whole process, such as {@code log}, holds for all libraries.
         *
         * @param name for example {@code "timeout"}
         * @param value for example {@code "5s"}
         * @return this builder
         */
        public Builder option(String name, String value) {
            options.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(value, "value"));
            return this;
        }

        /**
         * Runs the background calls of this class loader's libraries on the application's own executor, in place of tsjni's
         * threads. Those are the calls of {@code inBackground}, and the reads and writes of {@code toStream}. A call that it
         * rejects fails with that exception.
         *
         * @param executor it must run each task that it has accepted
         * @return this builder
         */
        public Builder executor(Executor executor) {
            this.executor = Objects.requireNonNull(executor, "executor");
            return this;
        }

        /**
         * Has the application's own Jackson convert the values that the library copies under {@code json}. Each then
         * arrives as {@code JSON.parse} gives what the mapper writes, and goes to Java as the mapper reads it.
         *
         * <p>Give it at the library's first load. A later load may replace it with another.
         *
         * @param objectMapper an {@code ObjectMapper} of Jackson 2 or 3, with all its settings made
         * @return this builder
         */
        public Builder mapper(Object objectMapper) {
            this.mapper = Objects.requireNonNull(objectMapper, "objectMapper");
            return this;
        }

        /**
         * Carries a caller's context to the Java code that its handler calls after an {@code await}, or with {@code
         * inBackground}. That code may run on any thread, and otherwise finds no thread locals of the caller.
         *
         * <p>For OpenTelemetry: {@code propagate(Context::current, Context::makeCurrent)}. Hooks apply to the calls of
         * all libraries, in the order in which they were added. Loading a library again replaces the hooks that were
         * given with it, if the builder has any.
         *
         * @param <T> what stands for a context
         * @param capture called on the caller's thread, as each call from Java begins
         * @param restore called on the thread that is about to call Java; its result is closed after that call
         * @return this builder
         */
        public <T> Builder propagate(Supplier<T> capture, Function<? super T, ? extends AutoCloseable> restore) {
            Objects.requireNonNull(capture, "capture");
            Objects.requireNonNull(restore, "restore");
            hooks.add(() -> {
                T context = capture.get();
                return () -> restore.apply(context);
            });
            return this;
        }

        /**
         * Carries one thread local, as {@link #propagate(Supplier, Function)} does any context.
         *
         * @param <T> the type of its value
         * @param local for example the current user
         * @return this builder
         */
        public <T> Builder propagate(ThreadLocal<T> local) {
            return propagate(Objects.requireNonNull(local, "local")::get, value -> {
                T before = local.get();
                local.set(value);
                return () -> local.set(before);
            });
        }

        /**
         * Loads a library for the calling class's loader, once.
         *
         * @param name the name given to {@code tsjni build}
         * @throws UnsatisfiedLinkError if it cannot be found, started or linked
         */
        @SuppressWarnings("unchecked")
        public void load(String name) {
            Libraries.load(
                    LibraryFiles.find(Objects.requireNonNull(name, "name"), directory, options), options, mapper);
            if (mapper != null) {
                ((Function<ClassLoader, BiConsumer<String, Object>>) request("mapper"))
                        .apply(Libraries.callerLoader())
                        .accept(name, mapper);
            }
            OpenFiles.handOver();
            Hooks.install(name, List.copyOf(hooks));
            if (executor != null) {
                ((BiConsumer<Class<?>, Executor>) request("executor")).accept(Libraries.caller(), executor);
            }
        }
    }
}

import dev.tsjni.TsJni;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

public class Main {
    private static final ThreadLocal<String> REQUEST = new ThreadLocal<>();
    private static final Logger CONSOLE = Logger.getLogger("dev.tsjni.console");
    private static final BlockingQueue<String> HEARD = new LinkedBlockingQueue<>();

    /** Runs these groups of scripts, and writes what they give into a file. */
    static native void compare(String file, String groups);

    static native String step(String name);

    /** The pool starts only for a library that has a stateless native. */
    static native void stateless();

    public static void main(String[] arguments) throws Exception {
        TsJni.setUncaughtErrorHandler(error -> HEARD.add("stray: " + error.getMessage()));
        TsJni.builder().propagate(REQUEST::get, Main::restore).load("scripts");
        switch (arguments[0]) {
            case "compare" -> compare(arguments[1], arguments[2]);
            case "steps" -> steps(arguments);
            case "logged" -> logged(arguments);
            case "terminal" -> shareTerminal();
            case "back" -> backToStreams(arguments[1]);
            case "pool" -> pool();
            default -> throw new IllegalArgumentException(arguments[0]);
        }
    }

    private static AutoCloseable restore(String request) {
        if ("broken".equals(request) && Thread.currentThread().getName().startsWith("tsjni-background")) {
            throw new IllegalStateException("no context");
        }
        String before = REQUEST.get();
        REQUEST.set(request);
        return () -> REQUEST.set(before);
    }

    private static void steps(String[] arguments) {
        for (int i = 1; i < arguments.length; i++) {
            System.err.println(step(arguments[i]));
        }
    }

    private static void listenToLogger() {
        CONSOLE.setUseParentHandlers(false);
        CONSOLE.setLevel(Level.ALL);
        CONSOLE.addHandler(new Handler() {
            @Override
            public void publish(LogRecord record) {
                HEARD.add("<" + record.getLevel() + " " + REQUEST.get() + ">" + record.getMessage());
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        });
    }

    /** Each argument is a request and a step. Prints all that the logger and the handler of stray errors get. */
    private static void logged(String[] arguments) throws InterruptedException {
        listenToLogger();
        for (int i = 1; i < arguments.length; i++) {
            String[] parts = arguments[i].split(":");
            REQUEST.set(parts[0]);
            step(parts[1]);
        }
        REQUEST.remove();
        printHeard();
    }

    private static void printHeard() throws InterruptedException {
        // Logging a line can itself queue a stray error, behind the first mark.
        for (int mark = 0; mark < 2; mark++) {
            step("throwMark");
            for (String line = HEARD.take(); !line.endsWith("the mark"); line = HEARD.take()) {
                System.out.println(line);
            }
        }
    }

    private static void backToStreams(String otherLibrary) throws InterruptedException {
        listenToLogger();
        step("log");
        System.setProperty("tsjni.console", "stdio");
        System.load(otherLibrary);
        step("log");
        printHeard();
    }

    private static void shareTerminal() throws Exception {
        System.out.println("Node read " + step("askTerminal"));
        System.out.println("Java read " + new BufferedReader(new InputStreamReader(System.in)).readLine());
        step("enterRawMode");
    }

    private static void pool() throws InterruptedException {
        while (TsJni.statistics().get("workers") < 2) {
            Thread.sleep(10);
        }
        System.out.println(step("heapOfMain"));
    }
}

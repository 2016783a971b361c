package hard;

import static hard.Scenario.outcome;
import static hard.Scenario.say;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileInputStream;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import java.util.stream.Stream;

/** What Node and Java must share: the process. */
final class Sharing {
    private Sharing() {}

    /** Lines of {@code name=value}, from process-state.cc. */
    private static native String processState();

    @SuppressWarnings("restricted")
    static void state() throws Exception {
        System.load(System.getProperty("probe"));
        // The JDK itself sets signals when it first starts a process, opens a socket or reads from a channel.
        shell("exit 0").start().waitFor();
        new ServerSocket(0, 1, InetAddress.getLoopbackAddress()).close();
        Files.readAllBytes(Path.of(System.getProperty("probe")));
        try (FileInputStream open = new FileInputStream(System.getProperty("probe"))) {
            List<String> before = stateLines();
            Natives.run("beBusy");
            say(changes(before));
            Natives.run("profile");
            say(changes(before), "the file is open: " + open.getFD().valid(), before.size());
        }
    }

    private static List<String> stateLines() {
        String properties = "user.timezone=" + System.getProperty("user.timezone") + "\n";
        return (properties + processState()).lines().toList();
    }

    /** The names of what is no longer as it was, and of variables that are new. Node may open descriptors of its own. */
    private static List<String> changes(List<String> before) {
        List<String> after = stateLines();
        return Stream.concat(
                        before.stream().filter(line -> !after.contains(line)),
                        after.stream().filter(line -> line.startsWith("variable") && !before.contains(line)))
                .map(line -> line.substring(0, line.indexOf('=')))
                .toList();
    }

    private static ProcessBuilder shell(String command) {
        return File.separatorChar == '/'
                ? new ProcessBuilder("sh", "-c", command)
                : new ProcessBuilder("cmd", "/c", command);
    }

    static void descriptors() throws Exception {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            say(Natives.run("descriptorsOfChild", "sync"), Natives.run("descriptorsOfChild", "async"));
            say("the socket is bound: " + socket.isBound());
        }
    }

    static void children() throws Exception {
        say(Natives.run("passDescriptor"));
        Natives.run("startChild");
        say(shell("exit 3").start().waitFor(), Natives.run("endChild"));
        Natives.run("startChild");
        say(Natives.run("endChild"));
    }

    static void input() throws Exception {
        say(Natives.run("touchInput"));
        say(new BufferedReader(new InputStreamReader(System.in)).readLine());
        say(Natives.run("readInput"));
    }

    static void localTime() {
        say(Natives.run("localTime"));
    }

    static void chosenDefaults() {
        TimeZone.setDefault(new SimpleTimeZone(5 * 3_600_000, "Nowhere"));
        Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
        localTime();
    }

    static void directory() {
        say(Natives.run("chdir", "."), outcome(() -> Natives.run("chdir", "/")));
        File marker = new File("marker");
        say("by a relative path: " + marker.exists() + ", by an absolute one: "
                + marker.getAbsoluteFile().exists());
    }

    static void idle() {
        say(Natives.run("idleShare"));
    }
}

package dev.tsjni.benchmarks;

import dev.tsjni.benchmarks.peers.Tsjni;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Does one thing at one size in a new JVM, and prints the nanoseconds and the growth of resident memory in KB.
 * Arguments: elements, handles or methods, and the size. For methods, the library of that name is loaded.
 */
public final class Scale {
    private Scale() {}

    public static void main(String[] arguments) throws IOException {
        int size = Integer.parseInt(arguments[1]);
        List<Tsjni.Person> people = RecordsBenchmark.people(arguments[0].equals("elements") ? size : 1, 0.5);
        List<Object> objects = Stream.generate(Object::new).limit(size).toList();
        Tsjni.raise(people.subList(0, 1));
        Tsjni.lengthOf(objects.subList(0, 1));
        long memory = residentKilobytes();
        long start = System.nanoTime();
        switch (arguments[0]) {
            case "elements" -> Measured.checked(size, Tsjni.raise(people).size());
            case "handles" -> Measured.checked(size, Tsjni.lengthOf(objects));
            default -> System.loadLibrary("methods" + size);
        }
        System.out.println((System.nanoTime() - start) + " " + (residentKilobytes() - memory));
    }

    private static long residentKilobytes() throws IOException {
        return Long.parseLong(Files.readString(Path.of("/proc/self/statm")).split(" ")[1]) * 4;
    }
}

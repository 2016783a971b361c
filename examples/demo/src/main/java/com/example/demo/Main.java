package com.example.demo;

import com.example.demo.Orders.Line;
import com.example.demo.Orders.Order;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

public final class Main {
    /** System.out follows the locale, which may be unable to spell what the file holds. */
    private static final PrintStream OUT = new PrintStream(System.out, true, StandardCharsets.UTF_8);

    private static final String SAMPLE = "One process, **no sidecar**.";

    private Main() {}

    public static void main(String[] args) throws IOException {
        if (args.length > 1 || args.length == 1 && !Files.isRegularFile(Path.of(args[0]))) {
            System.err.println("There is no file \"" + String.join(" ", args) + "\". Name one Markdown file.");
            System.exit(2);
        }
        if (args.length == 1) {
            OUT.print(Markdown.render(Files.readString(Path.of(args[0]))));
            return;
        }
        OUT.println("\nJava renders Markdown with the npm package commonmark:");
        OUT.println("  " + SAMPLE);
        OUT.println("  " + Markdown.render(SAMPLE));

        OUT.println("Java checks its records with the npm package zod:");
        report(new Order("ada@example.com", List.of(new Line("TEA-1", 2))));
        report(new Order("ada", List.of(new Line("TEA-1", 0))));
    }

    private static void report(Order order) {
        List<String> problems = Orders.validate(order);
        OUT.println("  " + order + (problems.isEmpty() ? " is valid." : " is not valid:"));
        problems.forEach(problem -> OUT.println("    " + problem));
    }
}

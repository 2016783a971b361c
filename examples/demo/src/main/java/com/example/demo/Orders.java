package com.example.demo;

import java.util.List;

/** Checks orders with the npm package {@code zod}. */
public final class Orders {
    static {
        System.loadLibrary("demo");
    }

    public record Order(String email, List<Line> lines) {}

    public record Line(String sku, int quantity) {}

    private Orders() {}

    /** Gives one line for each rule that the order breaks. */
    public static native List<String> validate(Order order);
}

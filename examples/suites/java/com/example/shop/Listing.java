package com.example.shop;

import java.util.List;

/** There is no library to load: the program that launches the JVM links these natives. */
public final class Listing {
    private Listing() {}

    private static native String slug(String title);

    private static native String enumerate(List<String> items);

    private static native String price(int cents, String currency);

    public static String describe(String title, List<String> colours, int cents) {
        return "/" + slug(title) + ": " + price(cents, "USD") + ", in " + enumerate(colours);
    }
}

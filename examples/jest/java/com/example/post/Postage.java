package com.example.post;

import java.util.List;
import java.util.concurrent.CompletableFuture;

public final class Postage {
    static {
        System.loadLibrary("post");
    }

    public record Parcel(String country, int grams) {}

    private Postage() {}

    public static native int cents(Parcel parcel);

    public static native CompletableFuture<List<String>> carriers(String country);

    public static int total(List<Parcel> parcels) {
        return parcels.stream().mapToInt(Postage::cents).sum();
    }
}

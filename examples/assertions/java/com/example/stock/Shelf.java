package com.example.stock;

public final class Shelf {
    private Shelf() {}

    public static int remaining(int stocked, int sold) {
        assert sold <= stocked : "sold " + sold + " of " + stocked;
        return stocked - sold;
    }
}

package com.example.bank;

public class Account {
    static {
        System.loadLibrary("bank");
    }

    private long cents;

    public long balance() {
        return cents;
    }

    public void book(String reason, long amount) {
        if (cents + amount < 0) {
            throw new IllegalStateException("no funds for the " + reason);
        }
        cents += amount;
        System.out.println(reason + ": " + amount);
    }

    /** Books the month's interest and fee, and gives the new balance. */
    public native long closeMonth();
}

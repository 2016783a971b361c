package com.example.bank;

public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Account account = new Account();
        account.book("deposit", 100_000);
        System.out.println("Balance: " + account.closeMonth());
        try {
            new Account().closeMonth();
        } catch (IllegalStateException refusal) {
            System.out.println("Refused: " + refusal.getMessage());
        }
    }
}

package com.example;

public class Greeter {
    static {
        System.loadLibrary("greeter");
    }

    public static native String greet(String name);

    public static void main(String[] arguments) {
        System.out.println(greet("world"));
    }
}

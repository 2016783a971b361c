package com.example;

import java.util.List;

public class Signup {
    static {
        System.loadLibrary("signup");
    }

    record Form(String email, int age) {}

    static native List<String> problemsOf(Form form);

    public static void main(String[] arguments) {
        System.out.println(problemsOf(new Form("ada", 17)));
    }
}

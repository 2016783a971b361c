package com.example.signup;

import dev.tsjni.TsJni;
import java.util.List;

final class Pages {
    static {
        TsJni.load("signup");
    }

    private Pages() {}

    static native List<String> problemsOf(Signup signup);

    static native List<String> problemsOfBooking(Booking booking);

    static native String form(Signup signup, List<String> problems);

    static native String welcome(Signup signup);
}

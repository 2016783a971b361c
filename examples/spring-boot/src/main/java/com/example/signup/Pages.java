package com.example.signup;

import java.io.OutputStream;
import java.util.List;

/** server.tsx implements it. */
interface Pages {
    List<String> problemsOf(Signup signup);

    List<String> problemsOfBooking(Booking booking);

    String emptyForm();

    void writeForm(Signup signup, List<String> problems, OutputStream to);

    void writeWelcome(Signup signup, OutputStream to);

    default void writeEmptyForm(OutputStream to) {
        writeForm(new Signup("", ""), List.of(), to);
    }
}

package com.example.signup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.http.ResponseEntity;

/** No library is loaded. */
class SignupControllerTest {
    @Test
    void refusesABookingThatHasProblems() {
        Booking booking = new Booking();
        Pages pages = mock(Pages.class);
        when(pages.problemsOfBooking(booking)).thenReturn(List.of("The house is full."));

        ResponseEntity<List<String>> answer = new SignupController(pages).book(booking);

        assertEquals(400, answer.getStatusCode().value());
        assertEquals(List.of("The house is full."), answer.getBody());
    }
}

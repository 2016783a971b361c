package com.example.signup;

import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@SpringBootApplication
@RestController
@RequestMapping(path = "/", produces = MediaType.TEXT_HTML_VALUE)
public class Application {
    public static void main(String[] arguments) {
        SpringApplication.run(Application.class, arguments);
    }

    @GetMapping
    String show() {
        return Pages.form(new Signup("", ""), List.of());
    }

    @PostMapping
    ResponseEntity<String> submit(Signup signup) {
        List<String> problems = Pages.problemsOf(signup);
        return problems.isEmpty()
                ? ResponseEntity.ok(Pages.welcome(signup))
                : ResponseEntity.badRequest().body(Pages.form(signup, problems));
    }

    @PostMapping(path = "bookings", produces = MediaType.APPLICATION_JSON_VALUE)
    ResponseEntity<List<String>> book(@RequestBody Booking booking) {
        List<String> problems = Pages.problemsOfBooking(booking);
        return problems.isEmpty()
                ? ResponseEntity.ok(List.of("Booked from " + booking.getArrival() + "."))
                : ResponseEntity.badRequest().body(problems);
    }
}

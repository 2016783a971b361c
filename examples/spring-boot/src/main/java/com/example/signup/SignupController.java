package com.example.signup;

import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

@RestController
class SignupController {
    private static final MediaType HTML = MediaType.parseMediaType("text/html;charset=UTF-8");

    private final Pages pages;

    SignupController(Pages pages) {
        this.pages = pages;
    }

    @GetMapping("/")
    ResponseEntity<StreamingResponseBody> show() {
        return page(HttpStatus.OK, pages::writeEmptyForm);
    }

    /** The same page in one piece, which is faster where no part of it waits for data. */
    @GetMapping(path = "/form", produces = "text/html;charset=UTF-8")
    String showWhole() {
        return pages.emptyForm();
    }

    @PostMapping("/")
    ResponseEntity<StreamingResponseBody> submit(Signup signup) {
        List<String> problems = pages.problemsOf(signup);
        return problems.isEmpty()
                ? page(HttpStatus.OK, to -> pages.writeWelcome(signup, to))
                : page(HttpStatus.BAD_REQUEST, to -> pages.writeForm(signup, problems, to));
    }

    @PostMapping("/bookings")
    ResponseEntity<List<String>> book(@RequestBody Booking booking) {
        List<String> problems = pages.problemsOfBooking(booking);
        return problems.isEmpty()
                ? ResponseEntity.ok(List.of("Booked from " + booking.getArrival() + "."))
                : ResponseEntity.badRequest().body(problems);
    }

    private static ResponseEntity<StreamingResponseBody> page(HttpStatus status, StreamingResponseBody body) {
        return ResponseEntity.status(status).contentType(HTML).body(body);
    }
}

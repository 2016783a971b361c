package com.example.quotes;

import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@RestController
class QuoteController {
    private final Quotes quotes;

    QuoteController(Quotes quotes) {
        this.quotes = quotes;
    }

    @GetMapping("/quotes/{product}")
    Mono<Quotes.Quote> quote(@PathVariable String product, @RequestParam(defaultValue = "0") int millis) {
        return quotes.quote(product, millis);
    }

    @GetMapping(path = "/ticker/{product}", produces = MediaType.TEXT_EVENT_STREAM_VALUE)
    Flux<Quotes.Quote> ticker(@PathVariable String product) {
        return quotes.ticker(product);
    }
}

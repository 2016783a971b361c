package com.example.quotes;

import java.time.LocalDate;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** quotes.ts implements it. */
public interface Quotes {
    /** The mapper names its properties. */
    record Quote(String productName, String displayPrice, LocalDate validOn) {}

    Mono<Quote> quote(String product, int millis);

    Flux<Quote> ticker(String product);
}

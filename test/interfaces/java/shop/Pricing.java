package shop;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

public interface Pricing extends Function<List<Pricing.Line>, Long>, AutoCloseable {
    record Line(String sku, int cents) {}

    int total(List<Line> lines);

    default int total(Line line) {
        return total(List.of(line));
    }

    default String currency() {
        return "EUR";
    }

    default String label(List<Line> lines) {
        return total(lines) + " " + currency();
    }

    CompletableFuture<List<Line>> cheapest(List<Line> lines);

    Pricing doubled();

    void spin();

    @Override
    void close();
}

package dev.tsjni.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.tsjni.benchmarks.peers.Booking;
import dev.tsjni.benchmarks.peers.Tsjni;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Warmup;

/** Under `json`, 1,000 beans with an id, two dates and a free-form map go in, and as many new ones come out. */
@Warmup(iterations = 5, time = 1)
public class BeansBenchmark extends Measured {
    private final ObjectMapper jackson = new ObjectMapper()
            .registerModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);
    private final List<Booking> bookings = bookings(10_000, 0);
    private final List<Booking> renumbered = bookings(10_000, 1);
    private int start;

    /** Each call has other beans than the one before, as in a service. So all ways go through the same memory. */
    private List<Booking> nextThousandOf(List<Booking> all) {
        start = (start + 1000) % all.size();
        return thousandOf(all);
    }

    private List<Booking> thousandOf(List<Booking> all) {
        return all.subList(start, start + 1000);
    }

    private static List<Booking> bookings(int count, int shift) {
        return IntStream.range(0, count).mapToObj(i -> booking(i, shift)).toList();
    }

    private static Booking booking(int index, int shift) {
        Map<String, Object> extras = new LinkedHashMap<>();
        extras.put("source", "web");
        extras.put("nights", 1 + index % 9);
        extras.put("tags", List.of("quiet", "floor " + index % 7));
        Booking booking = new Booking();
        booking.setId(5_000_000_000L + index + shift);
        booking.setGuest("Guest " + index);
        booking.setDay(LocalDate.ofEpochDay(20_000 + index % 400));
        booking.setCreated(Instant.ofEpochMilli(1_700_000_000_000L + index * 1001L));
        booking.setExtras(extras);
        return booking;
    }

    @Benchmark
    public List<Booking> tsjni() {
        return checked(nextThousandOf(renumbered), Tsjni.renumber(thousandOf(bookings)));
    }

    @Benchmark
    public List<Booking> tenTimesAsMany() {
        return checked(renumbered, Tsjni.renumber(bookings));
    }

    /** The text crosses through tsjni, which is the cheapest way here. */
    @Benchmark
    public List<Booking> jacksonAndJson() throws IOException {
        String json = Tsjni.renumberJson(jackson.writeValueAsString(nextThousandOf(bookings)));
        return checked(thousandOf(renumbered), Arrays.asList(jackson.readValue(json, Booking[].class)));
    }
}

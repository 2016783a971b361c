package dev.tsjni.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tsjni.benchmarks.peers.Sidecar;
import dev.tsjni.benchmarks.peers.Tsjni;
import dev.tsjni.benchmarks.peers.Tsjni.Person;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Warmup;

/** 1,000 records of five fields go in, and as many come out. */
@Warmup(iterations = 3, time = 1)
public class RecordsBenchmark extends Measured {
    private final ObjectMapper jackson = new ObjectMapper();
    private final List<Person> people = people(1000, 0.5);
    private final List<Person> raised = people(1000, 1.5);

    static List<Person> people(int count, double score) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Person(i, "Person " + i, "person" + i + "@example.com", score + i, i % 2 == 0))
                .toList();
    }

    @Benchmark
    public List<Person> tsjni() {
        return checked(raised, Tsjni.raise(people));
    }

    /** The text crosses through tsjni, which is the cheapest way here. */
    @Benchmark
    public List<Person> jacksonAndJson() throws IOException {
        return parsed(Tsjni.raiseJson(jackson.writeValueAsString(people)));
    }

    @Benchmark
    public List<Person> sidecar(Sidecar node) throws IOException {
        return parsed(node.post("/raise", jackson.writeValueAsString(people)));
    }

    private List<Person> parsed(String json) throws IOException {
        return checked(raised, Arrays.asList(jackson.readValue(json, Person[].class)));
    }
}

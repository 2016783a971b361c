package dev.tsjni.benchmarks;

import com.caoccao.javet.exceptions.JavetException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tsjni.benchmarks.peers.Javet;
import dev.tsjni.benchmarks.peers.Sidecar;
import dev.tsjni.benchmarks.peers.Tsjni;
import dev.tsjni.benchmarks.peers.Tsjni.Person;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;

/** 1,000 records of five fields go in, and as many come out. */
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

    /** Javet's converter takes and gives maps. */
    @Benchmark
    public List<Person> javet(Javet javet) throws JavetException {
        List<Map<String, Object>> maps = new ArrayList<>();
        for (Person each : people) {
            maps.add(Map.of(
                    "id",
                    each.id(),
                    "name",
                    each.name(),
                    "email",
                    each.email(),
                    "score",
                    each.score(),
                    "active",
                    each.active()));
        }
        List<Map<String, Object>> results = javet.function("raise").callObject(null, maps);
        List<Person> back = new ArrayList<>();
        for (Map<String, Object> each : results) {
            back.add(new Person(
                    (Integer) each.get("id"),
                    (String) each.get("name"),
                    (String) each.get("email"),
                    (Double) each.get("score"),
                    (Boolean) each.get("active")));
        }
        return checked(raised, back);
    }
}

package dev.tsjni.benchmarks.peers;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Value;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** GraalJS: one context, with functions looked up once. It refuses to run without its compiler. */
@State(Scope.Thread)
public class GraalJs {
    private final Map<String, Value> functions = new HashMap<>();

    @Setup
    public void start() throws IOException {
        Context context =
                Context.newBuilder("js").allowHostAccess(HostAccess.ALL).build();
        if (context.getEngine().getImplementationName().equals("Interpreted")) {
            throw new IllegalStateException("GraalJS has no compiler. Run it through `npm run bench`.");
        }
        context.eval("js", Scripts.read("work.js"));
        Value work = context.getBindings("js").getMember("work");
        for (String name : work.getMemberKeys()) {
            functions.put(name, work.getMember(name));
        }
    }

    public Value function(String name) {
        return functions.get(name);
    }
}

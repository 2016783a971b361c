package com.example.signup;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

/** graal.ts in a context for each CPU. They share an engine and a source, and so their compiled code. */
final class GraalScript implements JsonPages.Script {
    private final BlockingQueue<Value> idle =
            new ArrayBlockingQueue<>(Runtime.getRuntime().availableProcessors());

    GraalScript(Path folder) throws IOException {
        Engine engine = Engine.newBuilder("js")
                .allowExperimentalOptions(true)
                .option("engine.WarnVirtualThreadSupport", "false")
                .option("js.text-encoding", "true")
                .build();
        if (engine.getImplementationName().equals("Interpreted")) {
            throw new IllegalStateException("GraalJS has no compiler. Run it through `npm run bench`.");
        }
        Source source =
                Source.newBuilder("js", folder.resolve("graal.js").toFile()).build();
        while (idle.remainingCapacity() > 0) {
            Context context = Context.newBuilder("js").engine(engine).build();
            context.eval(source);
            idle.add(context.getBindings("js").getMember("work").getMember("answer"));
        }
    }

    @Override
    public InputStream answer(String method, String arguments) throws IOException {
        Value answer;
        try {
            answer = idle.take();
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        }
        try {
            return new ByteArrayInputStream(
                    answer.execute(method, arguments).asString().getBytes(StandardCharsets.UTF_8));
        } finally {
            idle.add(answer);
        }
    }
}

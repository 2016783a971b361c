package dev.tsjni.benchmarks.peers;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** sidecar.ts in a Node of the engine's major, over one kept-alive HTTP connection. */
@State(Scope.Thread)
public class Sidecar {
    private Process node;
    private String origin;

    @Setup
    public void start() throws IOException {
        String script = Scripts.pathOf("sidecar.cjs").toString();
        node = new ProcessBuilder(System.getProperty("bench.node"), script).start();
        origin = "http://127.0.0.1:" + node.inputReader().readLine();
    }

    @TearDown
    public void stop() {
        node.destroy();
    }

    public String post(String path, String body) throws IOException {
        HttpURLConnection request =
                (HttpURLConnection) URI.create(origin + path).toURL().openConnection(Proxy.NO_PROXY);
        request.setDoOutput(true);
        request.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
        try (InputStream response = request.getInputStream()) {
            return new String(response.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}

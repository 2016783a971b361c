package com.example.signup;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** sidecar.ts over kept-alive connections. This client blocks, so a request takes no other thread of the JVM's. */
final class SidecarScript implements JsonPages.Script {
    /** Once collected, it would close the standard input, which ends Node. */
    private final Process node;

    private final String origin;

    SidecarScript(Path folder) throws IOException {
        System.setProperty("http.maxConnections", "256");
        node = new ProcessBuilder(
                        System.getProperty("bench.node"),
                        folder.resolve("sidecar.cjs").toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        origin = "http://127.0.0.1:" + node.inputReader().readLine() + "/";
    }

    @Override
    public InputStream answer(String method, String arguments) throws IOException {
        HttpURLConnection request =
                (HttpURLConnection) URI.create(origin + method).toURL().openConnection(Proxy.NO_PROXY);
        request.setDoOutput(true);
        request.getOutputStream().write(arguments.getBytes(StandardCharsets.UTF_8));
        return request.getInputStream();
    }
}

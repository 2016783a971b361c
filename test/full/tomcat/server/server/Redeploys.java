package server;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.startup.Tomcat;

/** Takes a web application's folder and a number. Deploys it so often, and prints what is left every 20 times. */
public final class Redeploys {
    private Redeploys() {}

    public static void main(String[] arguments) throws LifecycleException, IOException {
        Tomcat tomcat = new Tomcat();
        tomcat.setSilent(true);
        tomcat.setAddDefaultWebXmlToWebapp(false);
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        tomcat.start();
        String url = "http://127.0.0.1:" + tomcat.getConnector().getLocalPort() + "/shop/";
        for (int count = 1; count <= Integer.parseInt(arguments[1]); count++) {
            Context context = tomcat.addWebapp("/shop", arguments[0]);
            String answer = get(url + "quote");
            if (count % 20 == 0) {
                // A deployment's remains are let go of in steps, by both collectors and in the background.
                for (int i = 0; i < 3; i++) {
                    get(url + "collect");
                }
                int leaks = ((StandardHost) tomcat.getHost()).findReloadedContextMemoryLeaks().length;
                Runtime runtime = Runtime.getRuntime();
                System.out.printf(
                        "{\"answer\":\"%s\",\"loaders\":%d,\"javaKB\":%d,%s}%n",
                        answer, leaks, (runtime.totalMemory() - runtime.freeMemory()) >> 10, get(url + "collect"));
            }
            tomcat.getHost().removeChild(context);
        }
        tomcat.stop();
        System.exit(0);
    }

    private static String get(String url) throws IOException {
        try (InputStream in = URI.create(url).toURL().openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}

package guest;

import dev.tsjni.TsJni;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

public final class App implements Callable<String> {
    static {
        if (System.getProperty("guest.load", "system").equals("system")) {
            System.loadLibrary("guest");
        } else {
            TsJni.load("guest");
        }
    }

    public record Report(String loader, List<String> seen, int calls) {}

    public interface Plugin extends Supplier<String> {}

    public static final class OwnPlugin implements Plugin {
        @Override
        public String get() {
            return getClass().getClassLoader().getName();
        }
    }

    public static String ask(Plugin plugin) {
        return plugin.get();
    }

    private native Report report(Report empty);

    @Override
    public String call() {
        return report(new Report("", List.of(), 0)).toString();
    }
}

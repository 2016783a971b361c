package endings;

/** Runs the static method that it is given, as in {@code Libraries.hooks}. */
public final class Scenario {
    private Scenario() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
        String[] parts = arguments[0].split("\\.");
        Class.forName("endings." + parts[0]).getDeclaredMethod(parts[1]).invoke(null);
    }

    static void print(Object value) {
        System.out.println(value);
    }

    static void printFailure(Runnable step) {
        try {
            step.run();
            print("no failure");
        } catch (RuntimeException | Error e) {
            print(e);
        }
    }
}

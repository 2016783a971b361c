public final class Main {
    private Main() {}

    static native String probe(String name);

    /** Each name is probed from two new threads, of which the first has ended when the second starts. */
    public static void main(String[] names) throws InterruptedException {
        System.loadLibrary("packages");
        for (String name : names) {
            for (int i = 0; i < 2; i++) {
                Thread thread = new Thread(() -> System.out.println(probe(name)));
                thread.start();
                thread.join();
            }
        }
    }
}

package com.example.scripts;

public final class Main {
    private static final String ORDER = "{\"total\":200}";

    private Main() {}

    public static void main(String[] arguments) {
        try (Sandbox shop = new Sandbox(32)) {
            shop.load("let calls = 0; function rule(order) { return { price: order.total * 0.9, calls: ++calls }; }");
            System.out.println("shop: " + shop.run(ORDER));
            tryOthers();
            System.out.println("shop: " + shop.run(ORDER));
        }
    }

    private static void tryOthers() {
        tryOut("curious", "return [typeof process, typeof require, typeof fetch, typeof calls];");
        tryOut("faulty", "return order.customer.name;");
        tryOut("endless", "for (;;) try { for (;;); } catch {}");
        tryOut("backtracking", "return /^(a+)+$/.test('a'.repeat(60) + 'b');");
        tryOut("greedy", "const all = []; for (;;) all.push(new ArrayBuffer(1 << 20));");
        tryOut("recursive", "return rule(order) + 1;");
    }

    private static void tryOut(String tenant, String body) {
        try (Sandbox sandbox = new Sandbox(32)) {
            sandbox.load("function rule(order) { " + body + " }");
            System.out.println(tenant + ": " + sandbox.run(ORDER));
        } catch (RuntimeException e) {
            System.out.println(tenant + ": " + e.getMessage());
        }
    }
}

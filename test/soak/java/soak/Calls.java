package soak;

import dev.tsjni.TsJni;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;

/** Makes one call of a random kind, and checks its result. */
final class Calls {
    private final SplittableRandom random;

    Calls(SplittableRandom random) {
        this.random = random;
    }

    void next() {
        int kind = random.nextInt(100_000);
        int number = random.nextInt(1_000_000);
        int request = Request.begin();
        if (kind < 57_000) {
            plain(kind % 6, number);
        } else if (kind < 92_000) {
            objects(kind % 8, number);
        } else if (kind < 95_000) {
            expect(request, Natives.travel(request, number % 10_000));
        } else if (kind < 98_500) {
            async(kind % 8, number);
        } else if (kind < 99_980) {
            failures(kind % 3, "failure " + number);
        } else {
            rare(kind - 99_980, request, number);
        }
        Request.check(request, true);
    }

    private void plain(int kind, int number) {
        long wide = random.nextLong();
        String text = (char) (number % 0xd800) + Long.toString(wide);
        int[] values = random.ints(number % 50, 0, 1000).toArray();
        switch (kind) {
            case 0 -> expect(~wide, Natives.negate(wide));
            case 1 -> expect(new StringBuilder(text).reverse().toString(), Natives.reverse(text));
            case 2 -> {
                int[] expected = IntStream.of(values).map(value -> value + 1).toArray();
                Natives.increment(values);
                expect(Arrays.toString(expected), Arrays.toString(values));
            }
            default -> expect(number + kind, Natives.add(number, kind));
        }
    }

    private void objects(int kind, int number) {
        Object object = new Object();
        switch (kind) {
            case 0 ->
                expect(
                        List.of(new Natives.Item("n" + number, 2L * number, List.of(kind, number))),
                        Natives.doubled(List.of(new Natives.Item("n" + number, number, List.of(kind, number)))));
            case 1 -> expect(object, Natives.same(object));
            case 2 -> expect("x" + number, Natives.append(new StringBuilder("x"), number));
            case 3 -> expect(number % 5, descend(number % 5));
            case 4 -> expect(number + 1, Natives.adder(number).applyAsInt(1));
            case 5 -> expect(number, Natives.unwrap(Natives.wrap(number)));
            case 6 -> expect(1, Natives.cycle(new ArrayList<>(), number));
            default -> peersAndBuffers(number);
        }
    }

    private static int descend(int depth) {
        return Natives.descend(depth, below -> {
            Request.reenter();
            return descend(below);
        });
    }

    private void peersAndBuffers(int number) {
        if (number % 4 == 0) {
            ByteBuffer first = ByteBuffer.allocateDirect(1).put(0, (byte) number);
            expect((byte) number, Natives.filled(first, 256).get(255));
            return;
        }
        Natives.Tally tally = new Natives.Tally();
        tally.add(number);
        expect(number + 1, tally.add(1));
        if (number % 2 == 0) {
            tally.close();
        }
    }

    private void async(int kind, int number) {
        switch (kind) {
            case 0, 1, 2, 3 -> expect(number, Natives.waited(number, kind));
            case 4 -> expect(List.of(0, 1, 2), collect(Natives.upTo(3)));
            case 5 -> Natives.later(number).cancel(true);
            default -> expect(number, Natives.later(number).join());
        }
    }

    private void failures(int kind, String message) {
        RuntimeException own = new IllegalArgumentException(message);
        switch (kind) {
            case 0 -> expect(message, thrownBy(() -> Natives.fail(message)).getMessage());
            case 1 ->
                expect(
                        own,
                        thrownBy(() -> Natives.passOn(() -> {
                            throw own;
                        })));
            default ->
                expect(
                        message,
                        thrownBy(Natives.reject(message)::join).getCause().getMessage());
        }
    }

    private void rare(int kind, int request, int number) {
        switch (kind) {
            case 0 -> Natives.collect();
            case 1, 2 ->
                expect(
                        "Maximum call stack size exceeded",
                        thrownBy(Natives::overflow).getMessage());
            case 3, 4, 5, 6, 7 ->
                expect("The TypeScript lock is ", TsJni.dump().replaceFirst("(?s)(?<=^The TypeScript lock is ).*", ""));
            case 8, 9, 10, 11, 12 -> {
                // On a busy machine the time may be up before the first await, and then the native itself throws.
                Throwable failure = thrownBy(
                        () -> Natives.travelAndSpin(request, number % 100).join());
                failure = failure instanceof CompletionException ? failure.getCause() : failure;
                expect(TimeoutException.class, failure.getCause().getClass());
            }
            default ->
                expect(
                        TimeoutException.class,
                        thrownBy(Natives::spin).getCause().getClass());
        }
    }

    private static List<Integer> collect(Flow.Publisher<Integer> publisher) {
        List<Integer> items = new ArrayList<>();
        CompletableFuture<List<Integer>> all = new CompletableFuture<>();
        publisher.subscribe(new Flow.Subscriber<>() {
            @Override
            public void onSubscribe(Flow.Subscription subscription) {
                subscription.request(Long.MAX_VALUE);
            }

            @Override
            public void onNext(Integer item) {
                items.add(item);
            }

            @Override
            public void onError(Throwable failure) {
                all.completeExceptionally(failure);
            }

            @Override
            public void onComplete() {
                all.complete(items);
            }
        });
        return all.join();
    }

    private static Throwable thrownBy(Runnable call) {
        try {
            call.run();
        } catch (RuntimeException e) {
            return e;
        }
        throw new AssertionError("Nothing was thrown.");
    }

    private static void expect(Object expected, Object actual) {
        if (!Objects.equals(expected, actual)) {
            throw new AssertionError("Expected " + expected + ", but got " + actual);
        }
    }
}

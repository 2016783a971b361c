package endings;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** One call: its kind of result, what its handler does, and what Java does to it. */
final class Trial implements Runnable {
    private static final AtomicInteger IDS = new AtomicInteger();

    enum Kind {
        VALUE,
        WAITED,
        FUTURE,
        PUBLISHER,
        INPUT,
        OUTPUT
    }

    /** {@code CANCEL} is also a subscriber's cancelling, and the early close of a stream. */
    enum Cause {
        NONE,
        TIME_LIMIT,
        INTERRUPT,
        CANCEL,
        OR_TIMEOUT,
        COMPLETE
    }

    /** When Java acts: before it has taken anything, when the call is under way, or after its end. */
    enum Moment {
        FIRST,
        MIDWAY,
        AFTER
    }

    final int id = IDS.incrementAndGet();
    final Kind kind;
    final String plan;
    final Cause cause;
    final Moment moment;
    /** What Java has got: "done", "left" or "mine" if it ended the call itself, or an exception's name. */
    final CompletableFuture<String> outcome = new CompletableFuture<>();

    Trial(Kind kind, String plan, Cause cause, Moment moment) {
        this.kind = kind;
        this.plan = plan;
        this.cause = cause;
        this.moment = moment;
    }

    @Override
    public void run() {
        try {
            InputStream argument = Ledger.argument(id);
            boolean isLimited = cause == Cause.TIME_LIMIT;
            switch (kind) {
                case VALUE ->
                    end(isLimited ? Calls.Limited.value(id, plan, argument) : Calls.value(id, plan, argument));
                case WAITED -> {
                    interruptAt(Moment.FIRST);
                    interruptAt(Moment.MIDWAY);
                    end(isLimited ? Calls.Limited.waited(id, plan, argument) : Calls.waited(id, plan, argument));
                }
                case FUTURE ->
                    follow(isLimited ? Calls.Limited.future(id, plan, argument) : Calls.future(id, plan, argument));
                case PUBLISHER -> Calls.publisher(id, plan, argument).subscribe(new Reader());
                case INPUT -> end(read(Calls.input(id, plan, argument)));
                default -> end(write(Calls.output(id, plan, argument)));
            }
        } catch (IOException | RuntimeException | Error e) {
            end(e);
        } finally {
            Thread.interrupted();
        }
    }

    private void end(String how) {
        Ledger.note(id, "ended");
        outcome.complete(how);
    }

    private void end(Throwable failure) {
        Throwable inner = failure;
        while (inner.getCause() != null && isWrapper(inner)) {
            inner = inner.getCause();
        }
        end(inner.getClass().getSimpleName());
    }

    private static boolean isWrapper(Throwable failure) {
        return failure instanceof CompletionException
                || failure.getClass() == IOException.class
                || failure.getClass().getSimpleName().equals("TypeScriptException");
    }

    private void interruptAt(Moment now) {
        if (cause == Cause.INTERRUPT && moment == now) {
            Thread.currentThread().interrupt();
        }
    }

    private void follow(CompletableFuture<String> future) {
        future.whenComplete((value, failure) -> {
            if (failure == null) {
                end(value);
            } else {
                end(failure);
            }
        });
        if (moment == Moment.FIRST) {
            act(future);
        } else if (moment == Moment.MIDWAY) {
            CompletableFuture.delayedExecutor(1, TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(() -> act(future));
        } else {
            outcome.thenRun(() -> act(future));
        }
    }

    private void act(CompletableFuture<String> future) {
        switch (cause) {
            case CANCEL -> future.cancel(true);
            case OR_TIMEOUT -> future.orTimeout(1, TimeUnit.NANOSECONDS);
            case COMPLETE -> future.complete("mine");
            default -> {}
        }
    }

    private boolean cancelsAt(Moment now) {
        return cause == Cause.CANCEL && moment == now;
    }

    private String read(InputStream in) throws IOException {
        try (in) {
            interruptAt(Moment.FIRST);
            if (cancelsAt(Moment.FIRST)) {
                return "left";
            }
            byte[] first = in.readNBytes(2);
            interruptAt(Moment.MIDWAY);
            return cancelsAt(Moment.MIDWAY) ? "left" : text(first) + text(in.readAllBytes());
        }
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private String write(OutputStream out) throws IOException {
        try (out) {
            interruptAt(Moment.FIRST);
            out.write(1);
            interruptAt(Moment.MIDWAY);
            out.write(2);
        }
        return "done";
    }

    private final class Reader implements Flow.Subscriber<String> {
        private final StringBuilder text = new StringBuilder();
        private Flow.Subscription subscription;

        @Override
        public void onSubscribe(Flow.Subscription given) {
            subscription = given;
            goOn(Moment.FIRST);
        }

        @Override
        public void onNext(String item) {
            text.append(item);
            goOn(Moment.MIDWAY);
        }

        private void goOn(Moment now) {
            subscription.request(1);
            if (cancelsAt(now) && !outcome.isDone()) {
                end("left");
                subscription.cancel();
            }
        }

        @Override
        public void onError(Throwable failure) {
            end(failure);
        }

        @Override
        public void onComplete() {
            end(text.toString());
            subscription.cancel();
        }
    }

    /** What is wrong with how it has ended, as far as can be told by now. */
    List<String> faults() {
        String how = outcome.getNow("nothing");
        long begun = Ledger.count(id, "begun");
        long aborted = Ledger.count(id, "aborted");
        boolean endedByItself = how.equals("done") || how.equals("TypeScriptException");
        // A stream may have reached its end while Java was leaving it.
        boolean mayHaveRaced = kind.compareTo(Kind.PUBLISHER) >= 0 && !plan.equals("hangs");
        boolean wasStopped = plan.startsWith("spins") || plan.startsWith("fills");
        List<String> faults = new ArrayList<>();
        if (Ledger.count(id, "ended") != 1) {
            faults.add("it did not end once");
        }
        if (endedByItself ? aborted != 0 : mayHaveRaced ? aborted > 1 : aborted != begun) {
            faults.add("its signal fired " + aborted + " times");
        }
        if (Ledger.count(id, "closed") != begun) {
            faults.add("its argument was not closed once");
        }
        if (!wasStopped && Ledger.count(id, "entered") != Ledger.count(id, "left")) {
            faults.add("its generator was not returned");
        }
        return faults;
    }

    /** Waits for all that its end leads to. */
    List<String> settle() {
        Ledger.eventually(() -> faults().isEmpty());
        return faults();
    }

    @Override
    public String toString() {
        return kind + " " + plan + " " + cause + " " + moment + ": " + outcome.getNow("nothing") + " " + Ledger.of(id);
    }
}

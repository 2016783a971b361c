import dev.tsjni.TsJni;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;

public final class Main {
    private Main() {}

    static native Flow.Publisher<Integer> prices();

    public static void main(String[] arguments) {
        TsJni.load("shop");
        CompletableFuture<Object> first = new CompletableFuture<>();
        CompletableFuture<Throwable> end = new CompletableFuture<>();
        prices().subscribe(new Flow.Subscriber<>() {
            @Override
            public void onSubscribe(Flow.Subscription subscription) {
                subscription.request(Long.MAX_VALUE);
            }

            @Override
            public void onNext(Integer price) {
                first.complete(price);
            }

            @Override
            public void onError(Throwable failure) {
                end.complete(failure);
            }

            @Override
            public void onComplete() {}
        });
        System.out.println(first.join());
        TsJni.unload("shop");
        System.out.println(end.join());
    }
}

package shop;

import java.util.List;
import java.util.concurrent.CompletableFuture;

public class Prices {
    static {
        System.loadLibrary("shop");
    }

    public static native long quote(String sku, int count);

    public native String label(List<String> words);

    public static native CompletableFuture<Boolean> inStock(String sku);
}

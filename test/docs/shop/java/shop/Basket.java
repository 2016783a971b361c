package shop;

public final class Basket implements AutoCloseable {
    public Basket(String owner) {
        constructor(owner);
    }

    private native void constructor(String owner);

    public native String add(String sku);

    @Override
    public native void close();
}

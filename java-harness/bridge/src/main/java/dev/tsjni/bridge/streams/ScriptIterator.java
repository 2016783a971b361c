package dev.tsjni.bridge.streams;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;

/** One of TypeScript's iterators, which is advanced only when Java asks for an element. */
final class ScriptIterator implements Iterator<Object> {
    private final BooleanSupplier advance;
    private final Supplier<?> current;
    /** Null until it is known. */
    private Boolean hasNext;

    ScriptIterator(BooleanSupplier advance, Supplier<?> current) {
        this.advance = advance;
        this.current = current;
    }

    static Object streamOf(Object iterator, Runnable close) {
        return StreamSupport.stream(
                        Spliterators.spliteratorUnknownSize((Iterator<?>) iterator, Spliterator.ORDERED), false)
                .onClose(close);
    }

    @Override
    public boolean hasNext() {
        if (hasNext == null) {
            hasNext = advance.getAsBoolean();
        }
        return hasNext;
    }

    @Override
    public Object next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        hasNext = null;
        return current.get();
    }
}

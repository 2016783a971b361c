package dev.tsjni.bridge.values;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Reads a list ahead of its iterator. TypeScript has used the elements before {@code position}, and the iterator is {@code behind} that. */
final class ReadAhead {
    /** A loop may end early, and should not have paid for much more than it used. */
    private static final int MOST_CHARACTERS = 1 << 14;

    private ReadAhead() {}

    /** False at the end of the list. It throws if the iterator would have, because the list has changed. */
    static boolean catchUp(List<?> list, Iterator<?> iterator, int position, int behind) {
        if (list.size() == position) {
            return false;
        }
        for (int i = 0; i < behind; i++) {
            iterator.next();
        }
        return true;
    }

    /** A packet of the next elements that cross by value. Null at the end of the list. */
    static Object peek(List<?> list, Iterator<?> iterator, int position, int behind, int most, int shape) {
        if (!catchUp(list, iterator, position, behind)) {
            return null;
        }
        int count = Math.max(0, Math.min(most, list.size() - position));
        List<Object> batch = new ArrayList<>(count);
        for (int characters = 0; batch.size() < count; ) {
            Object item = list.get(position + batch.size());
            characters += item instanceof String text ? Math.min(text.length(), MOST_CHARACTERS) : 0;
            if (characters >= MOST_CHARACTERS || !crossesByValue(item)) {
                break;
            }
            batch.add(item);
        }
        return Codec.encode(shape, batch, false);
    }

    private static boolean crossesByValue(Object item) {
        return item == null
                || item instanceof String
                || item instanceof Integer
                || item instanceof Long
                || item instanceof Double
                || item instanceof Boolean;
    }
}

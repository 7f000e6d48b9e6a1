package org.tieline.solver.sparse;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
    private int[] items = new int[4];
    private int size;

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    public int get(int index) {
        return items[index];
    }

    void set(int index, int item) {
        items[index] = item;
    }

    public int size() {
        return size;
    }

    void truncate(int newSize) {
        size = newSize;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}

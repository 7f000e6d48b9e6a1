package org.tieline.input.table;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** A row's cells in one string, which takes a fraction of the memory of a string for each. */
public final class PackedCells extends AbstractList<String> implements RandomAccess {
    private final String text;
    private final int[] ends;
    private final int size;

    public PackedCells(List<String> cells) {
        size = cells.size();
        int filled = size;
        while (filled > 0 && cells.get(filled - 1).isEmpty()) {
            filled--;
        }
        ends = new int[filled];
        var joined = new StringBuilder();
        for (int i = 0; i < filled; i++) {
            ends[i] = joined.append(cells.get(i)).length();
        }
        text = joined.toString();
    }

    /** The number of cells up to the last that is not blank. */
    public int filled() {
        return ends.length;
    }

    @Override
    public String get(int index) {
        Objects.checkIndex(index, size);
        return index >= ends.length ? "" : text.substring(index == 0 ? 0 : ends[index - 1], ends[index]);
    }

    @Override
    public int size() {
        return size;
    }
}

package org.tieline.model.study;

import java.util.List;

/** A week or a month, say, split into load blocks. */
public record Stage(String label, List<Block> blocks) {
    /** A load block. Its label is empty where periods.csv gives none. */
    public record Block(String label, double hours) {}

    public double hours() {
        return blocks.stream().mapToDouble(Block::hours).sum();
    }
}

package org.tieline.solver.lp;

import java.util.Arrays;

/** The labels of a program's rows, or of its columns. */
final class Labelling {
    private Label[] labels = new Label[64];
    private int[] periods = new int[64];

    void set(int index, Label label, int period) {
        if (index == labels.length) {
            labels = Arrays.copyOf(labels, 2 * index);
            periods = Arrays.copyOf(periods, 2 * index);
        }
        labels[index] = label;
        periods[index] = period;
    }

    Label.At get(int index) {
        return new Label.At(labels[index], periods[index]);
    }
}

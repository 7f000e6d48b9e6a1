package org.tieline.results.compare;

import org.jspecify.annotations.Nullable;
import org.tieline.output.Numerals;
import org.tieline.text.Text;

/** One figure in runs A and B. Its value is null in a run that does not have it. */
public record Change(
        Text name, @Nullable Double a, @Nullable Double b) {
    /** The figure in B less that in A; null if either lacks it. */
    public @Nullable Double difference() {
        return a == null || b == null ? null : b - a;
    }

    public Change dividedBy(double unit) {
        return new Change(name, a == null ? null : a / unit, b == null ? null : b / unit);
    }

    /** The figure in A, the figure in B, and the change, as text. */
    public Text[] cells(int decimals, Text none) {
        Double difference = difference();
        return new Text[] {
            a == null ? none : Numerals.grouped(a, decimals),
            b == null ? none : Numerals.grouped(b, decimals),
            difference == null ? none : Numerals.signed(difference, decimals)
        };
    }
}

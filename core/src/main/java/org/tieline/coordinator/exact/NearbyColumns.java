package org.tieline.coordinator.exact;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.coordinator.bundle.MasterColumn;
import org.tieline.protocol.Border;

/**
 * Chooses an area's columns for the master of an exact round.
 *
 * @param base the column from which the others mostly differ in few slots
 * @param prices those that the area was last sent
 */
record NearbyColumns(Border border, MasterColumn base, double[] prices) {
    /** The base, then the columns that are needed, then the best of the others at the prices. None is there twice. */
    List<MasterColumn> choose(Stream<MasterColumn> needed, Stream<MasterColumn> others, int most) {
        var seen = new HashSet<List<Long>>();
        Stream<MasterColumn> ranked = others.sorted(
                Comparator.comparingDouble(point -> point.cost() + border.value(prices, point.imports())));
        return Stream.concat(Stream.of(base), Stream.concat(needed, ranked))
                .map(this::withoutRounding)
                .filter(point -> seen.add(key(point)))
                .limit(most)
                .toList();
    }

    /** What is rounded away is paid for at the prices, or it would tilt the slope of a short move. */
    private MasterColumn withoutRounding(MasterColumn point) {
        double[] mw = point.imports();
        double[] rounded = border.series(
                i -> Math.abs(mw[i] - base.imports()[i]) <= ExactTuning.ROUNDING_MW ? base.imports()[i] : mw[i]);
        return new MasterColumn(rounded, point.cost() + border.sum(i -> prices[i] * (mw[i] - rounded[i])));
    }

    private List<Long> key(MasterColumn point) {
        return IntStream.range(0, border.slots())
                .mapToObj(i -> Math.round((point.imports()[i] - base.imports()[i]) / ExactTuning.SAME_COLUMN_MW))
                .toList();
    }
}

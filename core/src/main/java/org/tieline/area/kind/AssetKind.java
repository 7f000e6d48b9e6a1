package org.tieline.area.kind;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.tieline.input.read.AssetReader;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Timeline;
import org.tieline.solver.lp.Label;
import org.tieline.text.Text;

/**
 * A kind of asset: its tables and their checks, its rows and columns in the LP, and through those its results and its
 * place in the report. It has no state, since all areas and threads share one instance.
 */
public interface AssetKind extends AssetReader {
    /** A count that {@code tieline check} shows for each area. */
    record Tally(Text heading, ToIntFunction<AreaData> count) {}

    /**
     * Adds an area's assets of this kind to its LP. Columns must be added in the order of the assets' names, so that
     * the plan does not depend on the order of a table's rows: see {@link AreaProgram#inNameOrder}.
     */
    AssetModel addTo(AreaProgram program);

    /** How many columns {@link #addTo} would add, for the estimate of memory. It may count too few, never too many. */
    long variables(Timeline timeline, AreaData area);

    /** The kinds of term that it puts into the power balance. */
    default List<PowerKind> powerKinds() {
        return List.of();
    }

    /** Whether it only makes up for what the other kinds leave unbalanced. Such kinds are added to the LP last. */
    default boolean isLastResort() {
        return false;
    }

    /** Costs per MWh that are typical of the area's prices. The LP is scaled by their median. */
    default DoubleStream typicalCosts(AreaData area) {
        return DoubleStream.empty();
    }

    /** The ways in which a row of the LP may be missed, to explain an infeasible area; none for another kind's row. */
    default List<SoftLimit> softRow(Timeline timeline, AreaData area, Label.At row, double rhs) {
        return List.of();
    }

    /** The same for a column's lower bound, which is above 0. */
    default Optional<SoftLimit> softMinimum(Timeline timeline, AreaData area, Label.At column, double least) {
        return Optional.empty();
    }

    /** The names of the files that its {@link AssetResults} may hold, by which a folder of results is recognised. */
    default Set<String> resultFiles() {
        return Set.of();
    }

    default List<Tally> tallies() {
        return List.of();
    }
}

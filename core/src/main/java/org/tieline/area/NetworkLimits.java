package org.tieline.area;

import java.util.List;
import java.util.stream.Stream;
import org.tieline.area.hydro.Hydro;
import org.tieline.area.kind.SoftLimit;
import org.tieline.model.study.Timeline;
import org.tieline.network.LinkColumns;
import org.tieline.protocol.Infeasible;
import org.tieline.solver.lp.Label;
import org.tieline.text.Text;

/** The limits of rivers and corridors, as ones that may be passed when an infeasible study is explained. */
final class NetworkLimits {
    /** The cost of each hm³, or of the energy that it gives at 1 MW per m³/s. It is below that of any area's limit. */
    private static final double COST = 0.1;

    /**
     * One side of a flow's limits.
     *
     * @param name what may be said of it in public
     *  @param soft its sign is 1 where more flows than the limit allows, and −1 where less does
     * @param most by how much it can be missed
     */
    record Side(Text name, SoftLimit soft, double most) {}

    private NetworkLimits() {}

    /** The sides of a column that is the flow of a river or a corridor. Any other column has none. */
    static List<Side> of(Timeline timeline, Label.At column, double least, double most) {
        Label.Role role = column.label().role();
        String name = column.label().asset();
        if (!List.of(LinkColumns.RIVER, LinkColumns.CORRIDOR_FORWARD, LinkColumns.CORRIDOR_REVERSE)
                .contains(role)) {
            return List.of();
        }
        double cost =
                COST * Hydro.HM3_PER_M3S_HOUR * timeline.period(column.period()).hours();
        Stream.Builder<Side> sides = Stream.builder();
        if (least > 0) {
            var soft = new SoftLimit(
                    -1,
                    cost,
                    (period, amount) -> Text.of(
                            "shortfall.riverLeast",
                            "river",
                            name,
                            "least",
                            SoftLimit.show(least),
                            "period",
                            period,
                            "amount",
                            amount),
                    true);
            sides.add(new Side(Infeasible.leastFlow(name), soft, least));
        }
        if (Double.isFinite(most)) {
            boolean isRiver = role.equals(LinkColumns.RIVER);
            String limit = role.equals(LinkColumns.CORRIDOR_FORWARD) ? "max_mw" : "max_reverse_mw";
            var soft = new SoftLimit(
                    1,
                    cost,
                    (period, amount) -> isRiver
                            ? Text.of(
                                    "shortfall.riverMost",
                                    "river",
                                    name,
                                    "most",
                                    SoftLimit.show(most),
                                    "period",
                                    period,
                                    "amount",
                                    amount)
                            : Text.of(
                                    "shortfall.corridor",
                                    "corridor",
                                    name,
                                    "column",
                                    limit,
                                    "most",
                                    SoftLimit.show(most),
                                    "period",
                                    period,
                                    "amount",
                                    amount),
                    true);
            sides.add(new Side(
                    isRiver ? Infeasible.mostFlow(name) : Infeasible.corridor(name), soft, Double.POSITIVE_INFINITY));
        }
        return sides.build().toList();
    }
}

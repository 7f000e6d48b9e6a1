package org.tieline.protocol;

import java.util.List;
import org.tieline.api.InfeasibleException;
import org.tieline.model.study.Grid;
import org.tieline.text.Text;

/** What may be said in public of an infeasible study. */
public final class Infeasible {
    private Infeasible() {}

    /** The area's rivers are named, since their limits may be why. Only the area itself can tell. */
    public static InfeasibleException area(Grid grid, String name) {
        List<Text> rivers = grid.riversOf(name).stream()
                .map(river -> Text.of("run.river", "name", river.name()))
                .toList();
        return new InfeasibleException(
                rivers.isEmpty()
                        ? Text.of("run.infeasibleArea", "area", name)
                        : Text.of("run.infeasibleAreaOnRivers", "area", name, "rivers", Text.and(rivers)),
                name);
    }

    public static Text leastFlow(String river) {
        return Text.of("run.leastFlow", "river", river);
    }

    public static Text mostFlow(String river) {
        return Text.of("run.mostFlow", "river", river);
    }

    public static Text corridor(String corridor) {
        return Text.of("run.corridor", "name", corridor);
    }

    /** {@code limits} names the corridors and rivers that have a part in it. */
    public static InfeasibleException together(List<Text> limits) {
        return limits.isEmpty()
                ? together()
                : new InfeasibleException(
                        Text.of(
                                "run.infeasibleLimits",
                                "limits",
                                limits.stream()
                                        .reduce((first, second) ->
                                                Text.of("run.alsoLimit", "first", first, "second", second))
                                        .orElseThrow()),
                        null);
    }

    public static InfeasibleException together() {
        return new InfeasibleException(Text.of("run.infeasibleTogether"), null);
    }
}

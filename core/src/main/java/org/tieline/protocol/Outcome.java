package org.tieline.protocol;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Round;
import org.tieline.api.Status;
import org.tieline.study.Grid;

/**
 * The plan that a run ended with, before the areas dispatch it. All of it is public.
 *
 * @param movements one for each round of a decomposed run
 * @param answersPerArea in the rounds, so without the post-process
 * @param prices [area][period]: those that gave the lower bound
 * @param flows [arc][period], as sent
 * @param isolatedCosts by area: 0 for a transit area, and null for one that cannot run alone
 */
public record Outcome(
        Status status,
        List<Round> rounds,
        List<Movement> movements,
        int answersPerArea,
        double lowerBound,
        double[][] prices,
        double[][] flows,
        List<@Nullable Double> isolatedCosts) {

    /** The post-process orders, for the areas in the order of {@link Grid#operators()}. */
    public List<Order> orders(Grid grid) {
        double[][] imports = grid.netImports(flows);
        return Arrays.stream(grid.operators())
                .mapToObj(a -> new Order(imports[a], prices[a]))
                .toList();
    }
}

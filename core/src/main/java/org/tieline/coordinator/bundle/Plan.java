package org.tieline.coordinator.bundle;

import java.util.List;
import org.tieline.protocol.Answer;

/**
 * A feasible plan: the links can deliver at least each point's imports, and the area dumps any more.
 *
 * @param points by operator
 * @param cost of the points, the links and the dumping: an upper bound, equation (31) of the paper
 */
public record Plan(List<MasterColumn> points, double cost) {
    /** The plan that the areas' answers make, over flows that cost this much. */
    public static Plan of(List<Answer> answers, double linkCost) {
        return new Plan(
                answers.stream()
                        .map(answer -> new MasterColumn(answer.imports(), answer.cost()))
                        .toList(),
                linkCost + answers.stream().mapToDouble(Answer::cost).sum());
    }
}

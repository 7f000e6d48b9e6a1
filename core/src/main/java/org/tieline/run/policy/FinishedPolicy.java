package org.tieline.run.policy;

import java.util.List;
import java.util.Map;
import org.tieline.area.policy.AreaOutcome;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Grid;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.protocol.policy.PolicyOutcome;
import org.tieline.text.Text;

/**
 * A policy that has been made and simulated.
 *
 * @param grid the study's public part, with one path of stages
 * @param areas in the order of {@link Grid#operators()}
 * @param publicWarnings those about the public tables and the run. An area's own are in its data
 * @param saved what a later run resumes from, by path within the folder of results. A file under {@code areas/NAME/}
 *     is private to that area, and one under {@code pooled/} is drawn from every area's data
 */
public record FinishedPolicy(
        Grid grid,
        PolicyOptions options,
        PolicyOutcome outcome,
        List<AreaData> data,
        List<AreaOutcome> areas,
        List<Text> publicWarnings,
        Map<String, byte[]> saved,
        double seconds) {}

package org.tieline.results.compare;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.tieline.input.read.ResultTable;
import org.tieline.input.table.Sheet;
import org.tieline.results.shared.policy.EarlierPolicy;
import org.tieline.results.shared.policy.Estimate;
import org.tieline.results.shared.policy.PolicyFiles;
import org.tieline.results.shared.policy.PolicySummary;

/**
 * The public results of one policy, read back.
 *
 * @param costs by simulation
 */
public record ComparedPolicy(Path folder, EarlierPolicy summary, double[] costs) {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d+)?");

    /** How far the mean of the costs may be from the summary's, as a share of the largest, since sums round. */
    private static final double ROUNDING = 1e-9;

    /**
     * Reads a folder of results.
     *
     * @throws org.tieline.api.InputException if it is not a policy's, or is damaged
     */
    public static ComparedPolicy read(Path folder) {
        EarlierPolicy summary = EarlierPolicy.read(folder);
        Path file = folder.resolve(PolicyFiles.SIMULATIONS);
        List<Sheet.Line> lines = ResultTable.sheet(file).lines();
        if (lines.size() != summary.simulations() + 1) {
            throw PolicySummary.damaged(file);
        }
        double[] costs = new double[summary.simulations()];
        for (int s = 0; s < costs.length; s++) {
            // Rows that were sorted in a spreadsheet would be paired with the wrong paths.
            List<String> cells = lines.get(s + 1).cells();
            if (cells.size() != 2
                    || !cells.get(0).equals(Integer.toString(s + 1))
                    || !NUMBER.matcher(cells.get(1)).matches()) {
                throw PolicySummary.damaged(file);
            }
            costs[s] = Double.parseDouble(cells.get(1));
        }
        double largest = Arrays.stream(costs).map(Math::abs).max().orElseThrow();
        if (Math.abs(Estimate.of(costs).mean() - summary.expectedCost()) > ROUNDING * largest) {
            throw PolicySummary.damaged(file);
        }
        return new ComparedPolicy(folder, summary, costs);
    }

    public Estimate cost() {
        return Estimate.of(costs);
    }

    /** The same policy under another name than its folder's, which a comparison would call it by. */
    public ComparedPolicy named(String name) {
        return new ComparedPolicy(Path.of(name), summary, costs);
    }
}

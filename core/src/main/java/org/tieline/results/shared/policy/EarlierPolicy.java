package org.tieline.results.shared.policy;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.tieline.api.InputException;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.results.shared.PublicFiles;
import org.tieline.text.Text;

/** What the public summary of an earlier policy says of how it was made, and of what it costs. */
public record EarlierPolicy(
        String study,
        String currency,
        String method,
        String status,
        double riskWeight,
        double riskTail,
        String inflows,
        int simulations,
        long seed,
        int stages,
        List<String> years,
        double expectedCost,
        List<Share> areas) {
    /** An area's expected net cost. */
    public record Share(String name, double netCost) {}

    /**
     * Reads the top of a folder of results.
     *
     * @throws InputException if it is not a policy's, or is damaged
     */
    public static EarlierPolicy read(Path folder) {
        if (PolicySummary.isIn(folder) && !PolicySummary.isPublicIn(folder)) {
            throw new InputException(Text.of("policy.areaFolder", "folder", folder));
        }
        EarlierPolicy earlier = PolicySummary.read(folder, EarlierPolicy.class);
        if (!earlier.isValid()) {
            throw PolicySummary.damaged(folder.resolve(PublicFiles.SUMMARY));
        }
        return earlier;
    }

    private boolean isValid() {
        return !areas.contains(null)
                && List.of("central", "confidential").contains(method)
                && List.of("independent", "persistent").contains(inflows)
                && riskWeight >= 0
                && riskWeight <= 1
                && riskTail > 0
                && riskTail <= 1
                && simulations >= PolicyOptions.LEAST_SIMULATIONS
                && simulations <= PolicyOptions.MOST_SIMULATIONS;
    }

    /** Whether its simulations drew the same years as another's, one for one. */
    public boolean hasPathsOf(EarlierPolicy other) {
        return seed == other.seed
                && simulations == other.simulations
                && stages == other.stages
                && inflows.equals(other.inflows)
                && years.equals(other.years);
    }

    /** Its options, with the default time limit and threads. */
    public PolicyOptions options() {
        PolicyOptions defaults = PolicyOptions.defaults();
        return new PolicyOptions(
                PolicyOptions.Method.valueOf(method.toUpperCase(Locale.ROOT)),
                riskWeight,
                riskTail,
                inflows.equals("persistent"),
                simulations,
                seed,
                defaults.timeLimitSeconds(),
                defaults.threads());
    }
}

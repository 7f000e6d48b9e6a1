package org.tieline.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.text.Text;

/**
 * The public outcome of a run, as in summary.json. Costs are discounted expected values in the study's currency.
 *
 * @param format the version of the results' format
 * @param rounds the exchanges with the areas, without the post-process
 * @param answersPerArea how many answers each area gave in those rounds
 * @param totalCost the cost of the published dispatch
 * @param lowerBound no plan costs less
 * @param gap (total cost − lower bound) / |total cost|
 * @param isolatedCost the least cost with no links; null where an area cannot run alone
 * @param savings isolated cost − total cost
 * @param areas in the study's order, transit areas included
 * @param pricesSettled whether every price has settled within the price tolerance; false if the run had none
 */
public record Summary(
        int format,
        String study,
        String currency,
        Method method,
        Status status,
        int rounds,
        int answersPerArea,
        double totalCost,
        double lowerBound,
        double gap,
        @Nullable Double isolatedCost,
        @Nullable Double savings,
        double seconds,
        List<String> warnings,
        List<Account> areas,
        boolean pricesSettled) {

    public Summary {
        warnings = Text.english(Text.behind(warnings));
        areas = List.copyOf(areas);
    }

    /** A summary whose prices are not known to have settled. */
    public Summary(
            int format,
            String study,
            String currency,
            Method method,
            Status status,
            int rounds,
            int answersPerArea,
            double totalCost,
            double lowerBound,
            double gap,
            @Nullable Double isolatedCost,
            @Nullable Double savings,
            double seconds,
            List<String> warnings,
            List<Account> areas) {
        this(
                format,
                study,
                currency,
                method,
                status,
                rounds,
                answersPerArea,
                totalCost,
                lowerBound,
                gap,
                isolatedCost,
                savings,
                seconds,
                warnings,
                areas,
                false);
    }
}

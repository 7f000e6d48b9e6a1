package org.tieline.results.compare;

import static org.tieline.input.read.ResultTable.BORDER_PRICE;
import static org.tieline.input.read.ResultTable.FORWARD;
import static org.tieline.input.read.ResultTable.LOSS;
import static org.tieline.input.read.ResultTable.PRICE;
import static org.tieline.input.read.ResultTable.REVERSE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tieline.api.Account;
import org.tieline.api.PeriodLabel;
import org.tieline.input.read.ResultTable;
import org.tieline.input.schema.Column;
import org.tieline.results.shared.LinkEnds;

/**
 * Works out which areas each link joins, for a flows.csv that does not say. It uses two facts: a link's border price is
 * the mean of the prices at its ends, and an area's net import is the sum over its links. A link gets ends only if no
 * other choice fits both.
 */
final class InferredEnds {
    /**
     * The relative error allowed in a result's number. Results have 12 digits, but a spreadsheet may have saved fewer.
     */
    private static final double ROUNDING = 1e-7;

    /**
     * The limit on the search. Where many areas have equal prices there are too many choices, and the ends stay
     * unknown.
     */
    private static final int MOST_TRIES = 1_000_000;

    private record Ends(int from, int to) {}

    /** What a link adds to the net import at each of its ends, in GWh, and the ends that its prices allow. */
    private record Link(String name, double atFrom, double atTo, List<Ends> candidates) {}

    private final List<Link> links;
    private final double[] unexplained;
    private final double tolerance;

    /** For each area, the last link that may touch it. Once that link has ends, the area's net import must add up. */
    private final int[] lastLink;

    private final Ends[] chosen;
    private final Map<String, Set<Ends>> possible = new HashMap<>();
    private int tries;

    private InferredEnds(List<Link> links, List<Account> areas) {
        this.links = links;
        unexplained = areas.stream().mapToDouble(Account::importGwh).toArray();
        tolerance = ROUNDING
                * links.stream().mapToDouble(link -> Math.abs(link.atFrom())).sum();
        lastLink = new int[areas.size()];
        for (int k = 0; k < links.size(); k++) {
            for (Ends ends : links.get(k).candidates()) {
                lastLink[ends.from()] = k;
                lastLink[ends.to()] = k;
            }
        }
        chosen = new Ends[links.size()];
    }

    /** The links in their order, each with its ends where the results allow only one choice. */
    static List<LinkEnds> of(
            List<Account> areas,
            Map<PeriodLabel, Double> hours,
            Map<String, Map<PeriodLabel, ResultTable.Entry>> prices,
            Map<String, Map<PeriodLabel, ResultTable.Entry>> flows) {
        double[][] areaPrices = areas.stream()
                .map(area -> series(prices.getOrDefault(area.name(), Map.of()), hours.keySet(), PRICE))
                .toArray(double[][]::new);
        List<Link> carrying = flows.entrySet().stream()
                .map(link -> link(link.getKey(), link.getValue(), hours, areaPrices))
                .filter(link -> link.atFrom() != 0 || link.atTo() != 0)
                .sorted(Comparator.comparingInt(link -> link.candidates().size()))
                .toList();
        var search = new InferredEnds(carrying, areas);
        search.choose(0);
        var found = new ArrayList<LinkEnds>();
        for (String name : flows.keySet()) {
            Set<Ends> possible = search.possible.getOrDefault(name, Set.of());
            if (possible.size() == 1 && search.tries <= MOST_TRIES) {
                Ends ends = possible.iterator().next();
                found.add(new LinkEnds(
                        name,
                        areas.get(ends.from()).name(),
                        areas.get(ends.to()).name()));
            } else {
                found.add(new LinkEnds(name, null, null));
            }
        }
        return found;
    }

    private static Link link(
            String name, Map<PeriodLabel, ResultTable.Entry> rows, Map<PeriodLabel, Double> hours, double[][] prices) {
        double atFrom = 0;
        double atTo = 0;
        for (Map.Entry<PeriodLabel, ResultTable.Entry> period : rows.entrySet()) {
            ResultTable.Entry row = period.getValue();
            double forward = row.number(FORWARD);
            double reverse = row.number(REVERSE);
            double arrives = forward + reverse > 0 ? 1 - row.number(LOSS) / (forward + reverse) : 1;
            double gwhPerMw = hours.getOrDefault(period.getKey(), 0.0) / 1000;
            atFrom += (arrives * reverse - forward) * gwhPerMw;
            atTo += (arrives * forward - reverse) * gwhPerMw;
        }
        double[] border = series(rows, hours.keySet(), BORDER_PRICE);
        var candidates = new ArrayList<Ends>();
        for (int one = 0; one < prices.length; one++) {
            for (int other = 0; other < one; other++) {
                if (isMean(border, prices[one], prices[other])) {
                    candidates.addAll(List.of(new Ends(one, other), new Ends(other, one)));
                }
            }
        }
        return new Link(name, atFrom, atTo, candidates);
    }

    private static double[] series(Map<PeriodLabel, ResultTable.Entry> rows, Set<PeriodLabel> periods, Column column) {
        return periods.stream()
                .mapToDouble(period -> Objects.requireNonNull(rows.get(period)).number(column))
                .toArray();
    }

    /** Whether a border price is the mean of two areas' prices in every period. A blank price fits anything. */
    private static boolean isMean(double[] border, double[] one, double[] other) {
        for (int t = 0; t < border.length; t++) {
            if (Math.abs(one[t] + other[t] - 2 * border[t]) > ROUNDING * (Math.abs(one[t]) + Math.abs(other[t]))) {
                return false;
            }
        }
        return true;
    }

    /** Tries all ends for the links from this one on, and notes each choice that explains every area's import. */
    private void choose(int k) {
        if (k == links.size()) {
            for (int j = 0; j < k; j++) {
                possible.computeIfAbsent(links.get(j).name(), unused -> new HashSet<>())
                        .add(chosen[j]);
            }
            return;
        }
        Link link = links.get(k);
        for (Ends ends : link.candidates()) {
            if (++tries > MOST_TRIES) {
                return;
            }
            chosen[k] = ends;
            unexplained[ends.from()] -= link.atFrom();
            unexplained[ends.to()] -= link.atTo();
            if (isExplainedUpTo(k)) {
                choose(k + 1);
            }
            unexplained[ends.from()] += link.atFrom();
            unexplained[ends.to()] += link.atTo();
        }
    }

    private boolean isExplainedUpTo(int k) {
        for (int area = 0; area < lastLink.length; area++) {
            if (lastLink[area] == k && !(Math.abs(unexplained[area]) <= tolerance)) {
                return false;
            }
        }
        return true;
    }
}

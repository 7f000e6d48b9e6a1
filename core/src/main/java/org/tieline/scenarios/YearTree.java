package org.tieline.scenarios;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;

/** Draws a tree of equally likely scenarios, each of which follows a historical year. */
final class YearTree {
    /** At this stage every path splits into so many different years. */
    record Split(int stage, int count) {}

    /**
     * A scenario.
     *
     * @param years the year that it follows after each split so far; the last is its own
     * @param parent the index of the path that it leaves, or −1
     */
    record Path(List<String> years, int parent, int fromStage) {
        String year() {
            return years.get(years.size() - 1);
        }

        /** Such as 1953/1953/1960. A spreadsheet would take 6/19 for a date, so other years are joined as 6_19. */
        String name() {
            return String.join(
                    years.stream().allMatch(year -> FULL_YEAR.matcher(year).matches()) ? "/" : "_", years);
        }

        Path following(String year, int newParent, int newFromStage) {
            var longer = new ArrayList<>(years);
            longer.add(year);
            return new Path(longer, newParent, newFromStage);
        }
    }

    private static final Pattern FULL_YEAR = Pattern.compile("[1-9]\\d{3}");

    private YearTree() {}

    /** The paths, parents first. The splits are in the order of their stages. */
    static List<Path> draw(List<String> years, List<Split> splits, long seed) {
        // Random's sequence is part of its specification, so a seed gives the same tree on any Java.
        var random = new Random(seed);
        var paths = new ArrayList<Path>();
        Split first = splits.get(0);
        for (String year : sample(years, Set.of(), first.count(), random)) {
            boolean shares = first.stage() > 0 && !paths.isEmpty();
            paths.add(new Path(List.of(year), shares ? 0 : -1, first.stage()));
        }
        for (Split split : splits.subList(1, splits.size())) {
            for (int p = 0, parents = paths.size(); p < parents; p++) {
                Path parent = paths.get(p);
                for (String year : sample(years, Set.of(parent.year()), split.count() - 1, random)) {
                    paths.add(parent.following(year, p, split.stage()));
                }
                // A scenario has only one year, so one branch of each split is the parent, which keeps its year.
                paths.set(p, parent.following(parent.year(), parent.parent(), parent.fromStage()));
            }
        }
        return paths;
    }

    /** Different years, in their own order: the first steps of a Fisher-Yates shuffle. */
    private static List<String> sample(List<String> years, Set<String> without, int count, Random random) {
        var pool = new ArrayList<Integer>();
        for (int i = 0; i < years.size() && count > 0; i++) {
            if (!without.contains(years.get(i))) {
                pool.add(i);
            }
        }
        for (int i = 0; i < count; i++) {
            Collections.swap(pool, i, i + random.nextInt(pool.size() - i));
        }
        return pool.stream()
                .limit(count)
                .sorted(Comparator.naturalOrder())
                .map(years::get)
                .toList();
    }
}

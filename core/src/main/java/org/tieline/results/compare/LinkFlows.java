package org.tieline.results.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.results.shared.LinkEnds;
import org.tieline.results.shared.LinkMatch;
import org.tieline.text.Text;

/** The net flows of two runs side by side. Each row is one link, or a group of parallel links, in one direction. */
final class LinkFlows {
    private static final int MOST_NAMED = 5;

    private final ComparedRun a;
    private final ComparedRun b;
    private final List<LinkMatch> matches;

    LinkFlows(ComparedRun a, ComparedRun b) {
        this.a = a;
        this.b = b;
        matches = LinkMatch.of(a.links(), a.places(), b.links(), b.places());
    }

    List<Comparison.Row> rows() {
        return matches.stream()
                .map(match ->
                        new Comparison.Row(label(match), netFlow(a, match.a(), match), netFlow(b, match.b(), match)))
                .toList();
    }

    /** Warnings about links that could be matched only by name. */
    List<Text> warnings() {
        var warnings = new ArrayList<Text>();
        var unknown = new ArrayList<String>();
        var moved = new ArrayList<String>();
        for (LinkMatch match : matches) {
            // Unknown ends matter only for a link that carries power: a flow of 0 is the same in either direction.
            if (Stream.concat(
                            match.a().stream().filter(link -> carries(a, link)),
                            match.b().stream().filter(link -> carries(b, link)))
                    .anyMatch(link -> !link.known())) {
                unknown.add(match.first().name());
            } else if (match.isByNameAlone()
                    && match.first().known()
                    && match.b().get(0).known()) {
                moved.add(match.first().name());
            }
        }
        if (!unknown.isEmpty()) {
            warnings.add(Text.of("comparison.warning.unknownEnds", "links", some(unknown)));
        }
        if (!moved.isEmpty()) {
            warnings.add(Text.of("comparison.warning.movedEnds", "links", some(moved)));
        }
        return warnings;
    }

    private static boolean carries(ComparedRun run, LinkEnds link) {
        return run.flows().getOrDefault(link.name(), Map.of()).values().stream().anyMatch(mean -> mean.value() != 0);
    }

    private static Text some(List<String> names) {
        Text named = Text.join(", ", names.stream().limit(MOST_NAMED).toList());
        return names.size() > MOST_NAMED
                ? Text.of("term.andMore", "names", named, "count", names.size() - MOST_NAMED)
                : named;
    }

    private Text label(LinkMatch match) {
        String inA = names(match.a());
        String inB = names(match.b());
        if (!inA.isEmpty() && !inB.isEmpty()) {
            return inA.equals(inB) ? Text.literal(inA) : Text.of("comparison.renamedLink", "a", inA, "b", inB);
        }
        LinkEnds link = match.first();
        boolean hasNamesake = (inA.isEmpty() ? a : b).flows().containsKey(link.name());
        return hasNamesake
                ? Text.of(
                        "comparison.linkWithEnds",
                        "name",
                        link.name(),
                        "from",
                        String.valueOf(link.from()),
                        "to",
                        String.valueOf(link.to()))
                : Text.literal(link.name());
    }

    private static String names(List<LinkEnds> links) {
        return links.stream().map(LinkEnds::name).collect(Collectors.joining(" + "));
    }

    private static Map<String, ComparedRun.Mean> netFlow(ComparedRun run, List<LinkEnds> links, LinkMatch match) {
        Map<String, ComparedRun.Mean> sum = new HashMap<>();
        for (LinkEnds link : links) {
            double sign = match.isReversed(link) ? -1 : 1;
            run.flows()
                    .getOrDefault(link.name(), Map.of())
                    .forEach((stage, mean) -> sum.merge(
                            stage,
                            new ComparedRun.Mean(sign * mean.value(), mean.hours()),
                            (one, other) -> new ComparedRun.Mean(one.value() + other.value(), one.hours())));
        }
        return sum;
    }
}

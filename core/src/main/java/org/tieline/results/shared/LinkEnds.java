package org.tieline.results.shared;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tieline.input.read.ResultTable;
import org.tieline.text.Text;

/** A link's name, and the buses that it joins. They are null where a flows.csv has no from and to. */
public record LinkEnds(
        String name, @Nullable String from, @Nullable String to) {
    /**
     * The links of a flows.csv, in order.
     *
     * @param links gives a link's name its right spelling
     * @param areas does so for an area's
     */
    public static List<LinkEnds> of(
            List<ResultTable.Entry> flows, UnaryOperator<String> links, UnaryOperator<String> areas) {
        Map<String, LinkEnds> found = new LinkedHashMap<>();
        for (ResultTable.Entry row : flows) {
            String name = links.apply(row.text(ResultTable.LINK));
            String from = row.text(ResultTable.FROM);
            String to = row.text(ResultTable.TO);
            if (from.isEmpty() || to.isEmpty()) {
                found.putIfAbsent(name, new LinkEnds(name, null, null));
                continue;
            }
            var link = new LinkEnds(name, areas.apply(from), areas.apply(to));
            LinkEnds earlier = found.put(name, link);
            if (earlier != null && earlier.known() && !earlier.equals(link)) {
                throw row.problem(Text.of(
                        "results.row.otherEnds",
                        "from",
                        String.valueOf(earlier.from()),
                        "to",
                        String.valueOf(earlier.to())));
            }
        }
        return List.copyOf(found.values());
    }

    public boolean known() {
        return from != null && to != null;
    }

    /** Whether this link and another are known to join the same two areas, either way round. */
    public boolean isParallelTo(LinkEnds other) {
        return from != null
                && to != null
                && ((from.equals(other.from) && to.equals(other.to))
                        || (from.equals(other.to) && to.equals(other.from)));
    }

    /** Whether this link and another point in opposite directions: one starts where the other ends. */
    public boolean opposes(LinkEnds other) {
        return (from != null && from.equals(other.to)) || (to != null && to.equals(other.from));
    }
}

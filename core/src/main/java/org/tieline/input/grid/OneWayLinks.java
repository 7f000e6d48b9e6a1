package org.tieline.input.grid;

import java.util.stream.IntStream;
import org.tieline.input.schema.Schema;
import org.tieline.input.table.CellText;
import org.tieline.input.table.Row;
import org.tieline.input.time.SeriesOverrides;
import org.tieline.input.time.TimelineLabels;
import org.tieline.model.study.Series;
import org.tieline.text.Problem;

/** Warns of a link that series.csv closes, or opens, in one direction where both were probably meant. */
final class OneWayLinks {
    private OneWayLinks() {}

    /** A blank max_reverse_mw follows max_mw through its series, and one with a number of its own does not. */
    static void warn(Row link, SeriesOverrides series, TimelineLabels labels) {
        if (!link.has(Schema.MAX_REVERSE) || !series.changes(link, Schema.LINK_MAX)) {

            return;
        }
        Series forward = series.of(link, Schema.LINK_MAX);
        boolean open = link.number(Schema.MAX_REVERSE) > 0;
        // A link that its own row makes one-way is meant to be so.
        if (open != link.number(Schema.LINK_MAX) > 0) {
            return;
        }
        IntStream.range(0, series.periods())
                .filter(t -> open ? forward.at(t) == 0 : forward.at(t) > 0)
                .filter(t -> !series.changes(link, Schema.MAX_REVERSE, t))
                .findFirst()
                .ifPresent(t -> link.warning(
                        Schema.MAX_REVERSE,
                        Problem.of(
                                "gridInput.oneWay",
                                "period",
                                labels.describe(t, true),
                                "closes",
                                open,
                                "mw",
                                CellText.show(link.number(Schema.MAX_REVERSE)))));
    }
}

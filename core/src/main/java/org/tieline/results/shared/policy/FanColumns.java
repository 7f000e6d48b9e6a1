package org.tieline.results.shared.policy;

import java.util.ArrayList;
import java.util.List;
import org.tieline.protocol.policy.Fan;
import org.tieline.results.shared.ResultCsv;

/** The columns of a fan in a table: its mean, and then its percentiles. */
public final class FanColumns {
    private FanColumns() {}

    /** Some headings, followed by those of each figure's fan, such as {@code mean_mw} and {@code p5_mw}. */
    public static List<String> header(List<String> labels, String... figures) {
        var header = new ArrayList<>(labels);
        for (String figure : figures) {
            header.add("mean_" + figure);
            Fan.PERCENTS.forEach(percent -> header.add("p" + percent + "_" + figure));
        }
        return header;
    }

    /** Writes a fan's cells for one stage or period. */
    public static ResultCsv write(ResultCsv csv, Fan fan, int at) {
        csv.quantity(fan.mean()[at]);
        for (double[] percentile : fan.percentiles()) {
            csv.quantity(percentile[at]);
        }
        return csv;
    }
}

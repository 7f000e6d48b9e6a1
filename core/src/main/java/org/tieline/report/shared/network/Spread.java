package org.tieline.report.shared.network;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.model.study.Series;
import org.tieline.model.study.Stage;
import org.tieline.model.study.Timeline;
import org.tieline.output.Numerals;
import org.tieline.text.Text;

/** A series' mean over the hours and scenarios, and its range over the periods that can happen. */
record Spread(double mean, double lowest, double highest) {
    static Spread of(Timeline timeline, Series series) {
        DoubleSummaryStatistics range =
                possible(timeline).mapToDouble(series::at).summaryStatistics();
        return new Spread(overHours(timeline, series) / hours(timeline), range.getMin(), range.getMax());
    }

    /** The expected sum of hours × value, not discounted. */
    static double overHours(Timeline timeline, Series series) {
        return possible(timeline)
                .mapToDouble(t ->
                        timeline.nodeOf(t).probability() * timeline.period(t).hours() * series.at(t))
                .sum();
    }

    static double hours(Timeline timeline) {
        return timeline.stages().stream().mapToDouble(Stage::hours).sum();
    }

    static IntStream possible(Timeline timeline) {
        return IntStream.range(0, timeline.size())
                .filter(t -> timeline.nodeOf(t).probability() > 0);
    }

    /** The mean, the lowest and the highest, as text. */
    Stream<Text> cells(int decimals) {
        return Stream.of(mean, lowest, highest).map(value -> Numerals.grouped(value, decimals));
    }
}

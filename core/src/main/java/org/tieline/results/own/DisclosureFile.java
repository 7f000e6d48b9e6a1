package org.tieline.results.own;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tieline.area.disclosure.Disclosure;
import org.tieline.area.disclosure.Sighting;
import org.tieline.model.study.Timeline;
import org.tieline.results.shared.ResultCsv;
import org.tieline.results.shared.ResultTables;

/** disclosure.csv: a row for each plant's cost, and for each period whose demand can be read. */
final class DisclosureFile {
    static final String NAME = "disclosure.csv";

    private final Timeline timeline;
    private final ResultCsv csv;

    private DisclosureFile(Timeline timeline, ResultCsv csv) {
        this.timeline = timeline;
        this.csv = csv;
    }

    static void write(Timeline timeline, Disclosure disclosure, ResultTables tables) throws IOException {
        var header = new ArrayList<>(List.of("kind", "name", "bus", "from_answers", "from_published"));
        header.addAll(ResultCsv.header(timeline, true, "actual", "read", "source"));
        try (var csv = new ResultCsv(tables, NAME, header)) {
            var file = new DisclosureFile(timeline, csv);
            for (Disclosure.Cost cost : disclosure.costs()) {
                file.write("cost", cost.plant(), cost.bus(), cost.exposure());
            }
            for (Disclosure.Load load : disclosure.loads()) {
                for (Disclosure.Exposure exposure : load.readable()) {
                    file.write("demand", "", load.bus(), exposure);
                }
            }
            for (Disclosure.Clue clue : disclosure.clues()) {
                file.write(clue);
            }
        }
    }

    private void write(String kind, String name, String bus, Disclosure.Exposure exposure) throws IOException {
        csv.word(kind).text(name).text(bus).word(yesOrNo(exposure.inAnswers())).word(yesOrNo(exposure.inPublished()));
        Sighting best = exposure.best();
        if (best == null) {
            ResultCsv.header(timeline, true, "actual", "read", "source").forEach(heading -> csv.text(""));
        } else {
            csv.period(timeline, true, best.period())
                    .number(best.actual())
                    .number(best.read())
                    .word(best.source());
        }
        csv.endRow();
    }

    private void write(Disclosure.Clue clue) throws IOException {
        csv.word(clue.kind().name().toLowerCase(Locale.ROOT))
                .text("")
                .text(clue.bus())
                .word(yesOrNo(true))
                .text("")
                .period(timeline, true, clue.period())
                .text("")
                .number(clue.value())
                .text("")
                .endRow();
    }

    private static String yesOrNo(boolean readable) {
        return readable ? "yes" : "no";
    }
}

package org.tieline.results;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.tieline.api.EnergyBalance;
import org.tieline.area.Dispatch;
import org.tieline.assets.AreaData;
import org.tieline.protocol.Outcome;
import org.tieline.study.Grid;
import org.tieline.study.Timeline;

/** The files in an area's own folder of the results. */
public final class AreaFiles {
    static final Set<String> NAMES =
            Set.of("summary.json", "dispatch.csv", "channels.csv", "water.csv", "risk.csv", "report.html");

    /** An area's summary.json. */
    public record AreaSummary(int format, @JsonUnwrapped EnergyBalance energy) {}

    private AreaFiles() {}

    /** Writes an area's folder from the public plan and its own data. It needs nothing from any other area. */
    public static void write(Grid grid, Outcome outcome, AreaData data, Dispatch dispatch, Destination folder)
            throws IOException {
        write(grid.timeline(), dispatch, folder);
    }

    public static void write(Timeline timeline, Dispatch dispatch, Destination folder) throws IOException {
        writeDispatch(timeline, dispatch, folder);
        writeChannels(timeline, dispatch, folder);
        writeWater(timeline, dispatch, folder);
        Json.write(folder, "summary.json", new AreaSummary(PublicResults.FORMAT, dispatch.energy(timeline)));
    }

    private static void writeDispatch(Timeline timeline, Dispatch dispatch, Destination folder) throws IOException {
        try (var csv = new CsvWriter(folder, "dispatch.csv", CsvWriter.header(timeline, true, "name", "kind", "mw"))) {
            for (int t = 0; t < timeline.size(); t++) {
                for (Dispatch.Power term : dispatch.power()) {
                    if (term.kind() == Dispatch.Kind.DEMAND || !CsvWriter.isNothing(term.mw()[t])) {
                        csv.period(timeline, true, t)
                                .text(term.name())
                                .text(term.kind().toString())
                                .quantity(term.mw()[t])
                                .endRow();
                    }
                }
            }
        }
    }

    private static void writeChannels(Timeline timeline, Dispatch dispatch, Destination folder) throws IOException {
        try (var csv = new CsvWriter(folder, "channels.csv", CsvWriter.header(timeline, true, "name", "m3s"))) {
            for (int t = 0; t < timeline.size(); t++) {
                for (Dispatch.Flow flow : dispatch.channels()) {
                    csv.period(timeline, true, t)
                            .text(flow.name())
                            .quantity(flow.m3s()[t])
                            .endRow();
                }
            }
        }
    }

    private static void writeWater(Timeline timeline, Dispatch dispatch, Destination folder) throws IOException {
        List<String> header = CsvWriter.header(
                timeline, false, "name", "volume_hm3", "turbined_hm3", "spilled_hm3", "water_value_per_hm3");
        try (var csv = new CsvWriter(folder, "water.csv", header)) {
            for (int n = 0; n < timeline.nodes().size(); n++) {
                for (Dispatch.Water water : dispatch.water()) {
                    csv.period(timeline, false, timeline.nodes().get(n).first())
                            .text(water.name())
                            .quantity(water.volumeHm3()[n])
                            .quantity(water.turbinedHm3()[n])
                            .quantity(water.spilledHm3()[n])
                            .number(water.valuePerHm3()[n])
                            .endRow();
                }
            }
        }
    }
}

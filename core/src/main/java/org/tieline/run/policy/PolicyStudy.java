package org.tieline.run.policy;

import java.util.List;
import java.util.stream.Stream;
import org.tieline.api.InputException;
import org.tieline.area.inflow.InflowHistory;
import org.tieline.area.inflow.InflowSchema;
import org.tieline.area.policy.AreaHistory;
import org.tieline.input.container.StudySource;
import org.tieline.input.container.TableSet;
import org.tieline.input.own.OwnModel;
import org.tieline.input.read.StudyReader;
import org.tieline.input.table.Problems;
import org.tieline.input.time.TimelineLabels;
import org.tieline.input.time.TimelineReader;
import org.tieline.scenarios.HistoricalYears;
import org.tieline.text.Text;

/**
 * A study as a policy takes it: with one path of stages, and the years that every history has.
 *
 * @param histories in the order of the study's areas
 */
public record PolicyStudy(StudyReader.Contents contents, List<String> years, List<AreaHistory> histories) {
    /**
     * Reads a study and its histories.
     *
     * @throws InputException listing the problems found
     */
    public static PolicyStudy read(StudySource given) {
        StudySource source = given.forPolicy();
        StudyReader.Contents contents = StudyReader.readAll(source);
        List<Text> modelFiles = contents.areas().stream()
                .filter(area -> OwnModel.of(area).isPresent())
                .map(area -> Text.of("stages.ownModel", "area", area.name()))
                .toList();
        if (!modelFiles.isEmpty()) {
            throw InputException.of(modelFiles);
        }
        List<TableSet> parts = contents.areas().stream()
                .map(area -> source.area(area.name()).orElseThrow())
                .toList();
        if (parts.stream().noneMatch(part -> InflowHistory.isGiven(part.table(InflowSchema.HISTORY, new Problems())))) {
            throw new InputException(Text.of("policy.input.noHistory"));
        }
        var problems = new Problems();
        TimelineLabels labels = TimelineReader.read(source.top(), 0, problems);
        List<String> years = HistoricalYears.of(
                source, labels, Math.min(1, labels.timeline().stages().size() - 1), null, problems);
        // What is said of the years that are left out names an area's table, so it is not among the public warnings.
        List<Text> warnings = Stream.concat(contents.warnings().stream(), problems.warnings().stream())
                .distinct()
                .toList();
        return new PolicyStudy(
                new StudyReader.Contents(
                        contents.grid(), contents.areas(), warnings, contents.publicWarnings(), contents.notes()),
                years,
                parts.stream()
                        .map(part -> AreaHistory.read(part, labels, years))
                        .toList());
    }
}

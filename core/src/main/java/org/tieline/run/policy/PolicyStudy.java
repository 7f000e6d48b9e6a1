package org.tieline.run.policy;

import java.util.List;
import org.tieline.api.InputException;
import org.tieline.area.policy.AreaHistory;
import org.tieline.input.container.StudySource;
import org.tieline.input.own.OwnModel;
import org.tieline.input.read.StudyReader;
import org.tieline.input.schema.Column;
import org.tieline.input.schema.Schema;
import org.tieline.input.table.Problems;
import org.tieline.input.table.Sheet;
import org.tieline.input.time.TimelineLabels;
import org.tieline.input.time.TimelineReader;
import org.tieline.model.assets.AreaData;
import org.tieline.scenarios.HistoricalYears;
import org.tieline.text.Place;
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
        var heading = new Sheet.Line(
                1, Schema.SCENARIOS.columns().stream().map(Column::name).toList());
        StudySource source =
                given.withScenarios(new Sheet(Place.of(Schema.SCENARIOS.name() + ".csv"), List.of(heading)));
        StudyReader.Contents contents = StudyReader.readAll(source);
        for (AreaData area : contents.areas()) {
            if (OwnModel.of(area).isPresent()) {
                throw new InputException(Text.of("stages.ownModel", "area", area.name()));
            }
        }
        var problems = new Problems();
        TimelineLabels labels = TimelineReader.read(source.top(), 0, problems);
        List<String> years = HistoricalYears.of(
                source, labels, Math.min(1, labels.timeline().stages().size() - 1), null, problems);
        return new PolicyStudy(
                contents,
                years,
                contents.areas().stream()
                        .map(area -> AreaHistory.read(source.area(area.name()).orElseThrow(), labels, years))
                        .toList());
    }
}

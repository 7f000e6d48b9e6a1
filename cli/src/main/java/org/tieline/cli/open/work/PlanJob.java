package org.tieline.cli.open.work;

import java.io.IOException;
import org.tieline.api.Status;
import org.tieline.api.Summary;
import org.tieline.cli.open.store.RunEnd;
import org.tieline.cli.open.store.RunFolder;
import org.tieline.cli.open.store.RunSettings;
import org.tieline.cli.open.store.RunStep;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.model.assets.AreaData;
import org.tieline.run.local.LocalResults;
import org.tieline.run.local.LocalRun;
import org.tieline.text.Text;

/** Does what {@code tieline solve} does, for a run of the page. */
final class PlanJob {
    private PlanJob() {}

    static RunEnd carryOut(StudySource source, RunSettings settings, RunFolder run) throws IOException {
        StudyReader.Contents study = StudyReader.readAll(source);
        String currency = study.grid().settings().currency();
        LocalResults results = LocalRun.solve(
                study,
                settings.planOptions(),
                round -> run.record(
                        new RunStep(round.round(), round.lowerBound(), round.upperBound(), round.gap(), currency)));
        results.write(run.results(), settings.reportLanguage());
        Summary summary = results.summary();
        var figures = new RunEnd.Headline(
                summary.status().toString(),
                currency,
                summary.totalCost(),
                null,
                summary.lowerBound(),
                summary.gap(),
                summary.savings(),
                summary.rounds(),
                summary.seconds(),
                study.areas().stream().map(AreaData::name).toList());
        return RunEnd.withResults(summary.status() == Status.CONVERGED, figures, Text.behind(summary.warnings()));
    }
}

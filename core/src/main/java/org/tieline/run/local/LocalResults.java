package org.tieline.run.local;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tieline.api.EnergyBalance;
import org.tieline.api.PeriodLabel;
import org.tieline.api.Results;
import org.tieline.api.Round;
import org.tieline.api.Summary;
import org.tieline.area.Dispatch;
import org.tieline.area.disclosure.Disclosure;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Link;
import org.tieline.model.study.Timeline;
import org.tieline.output.ParallelWrites;
import org.tieline.report.own.AreaReport;
import org.tieline.report.shared.PublicReport;
import org.tieline.results.LoneWorkbook;
import org.tieline.results.ResultsFolder;
import org.tieline.results.own.AreaFiles;
import org.tieline.results.own.AreaResults;
import org.tieline.results.shared.PublicFiles;
import org.tieline.results.shared.PublicResults;
import org.tieline.text.Language;

/**
 * The public results of a run together with every area's own, as only a run on one machine has them.
 *
 * @param threads how many folders may be written at once
 */
public record LocalResults(
        PublicResults shared,
        List<Dispatch> dispatches,
        List<Disclosure> disclosures,
        List<AreaData> areas,
        int threads)
        implements Results {
    @Override
    public Summary summary() {
        return shared.summary();
    }

    @Override
    public List<Round> convergence() {
        return shared.outcome().rounds();
    }

    @Override
    public List<PeriodLabel> periods() {
        Timeline timeline = shared.grid().timeline();
        return IntStream.range(0, timeline.size()).mapToObj(timeline::label).toList();
    }

    @Override
    public List<OptionalDouble> prices(String area) {
        return Arrays.stream(shared.grid()
                        .areaPrices(
                                shared.grid().indexOf(area), shared.outcome().prices()))
                .mapToObj(OptionalDouble::of)
                .toList();
    }

    @Override
    public List<Double> flows(String link) {
        int k = shared.grid().links().stream().map(Link::name).toList().indexOf(link);
        if (k < 0) {
            throw new IllegalArgumentException("the study has no link named " + link);
        }
        double[][] flows = shared.outcome().flows();
        return IntStream.range(0, flows[2 * k].length)
                .mapToObj(t -> flows[2 * k][t] - flows[2 * k + 1][t])
                .toList();
    }

    @Override
    public EnergyBalance energy(String area) {
        return dispatches.stream()
                .filter(dispatch -> dispatch.area().equals(area))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the study has no area with a dispatch named " + area))
                .energy(shared.grid().timeline());
    }

    /** What each operator knows of the run, in the study's order. */
    public List<AreaResults> ownResults() {
        return IntStream.range(0, dispatches.size()).mapToObj(this::ownResults).toList();
    }

    private AreaResults ownResults(int operator) {
        return AreaResults.of(
                        shared.grid(),
                        shared.outcome(),
                        dispatches.get(operator),
                        shared.began(),
                        areas.get(operator).warnings())
                .with(disclosures.get(operator));
    }

    @Override
    public void write(Path target) throws IOException {
        write(target, Language.EN);
    }
    /** Writes the results, with their reports and workbooks in a language. */
    public void write(Path target, Language language) throws IOException {
        if (LoneWorkbook.isNamedBy(target)) {
            LoneWorkbook.replace(target, out -> PublicFiles.writeWorkbook(shared, language, out));
            return;
        }
        ResultsFolder.replace(target, (top, folders) -> {
            var parts = new ArrayList<ParallelWrites.Part>();
            parts.add(() -> PublicFiles.write(shared, PublicReport.of(shared).html(language), language, top));
            for (int o = 0; o < dispatches.size(); o++) {
                int operator = o;
                parts.add(() -> {
                    AreaResults own = ownResults(operator);
                    AreaFiles.write(
                            own,
                            AreaReport.of(own).html(language),
                            language,
                            folders.apply(own.dispatch().area()));
                });
            }
            ParallelWrites.run(parts, threads);
        });
    }
}

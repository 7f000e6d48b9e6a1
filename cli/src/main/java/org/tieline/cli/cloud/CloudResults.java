package org.tieline.cli.cloud;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Account;
import org.tieline.api.EnergyBalance;
import org.tieline.api.InputException;
import org.tieline.api.Summary;
import org.tieline.api.TielineException;
import org.tieline.output.Destination;
import org.tieline.results.LoneWorkbook;
import org.tieline.results.ResultsFolder;
import org.tieline.results.shared.Json;
import org.tieline.results.shared.ResultTables;
import org.tieline.text.Text;

/**
 * A run's results as far as the caller may read them.
 *
 * @param energy of the areas whose own results came too
 * @param warnings which areas' results did not come, and why
 */
public record CloudResults(Summary summary, Map<String, EnergyBalance> energy, List<Text> warnings) {
    private static final String SUMMARY = "summary.json";

    /**
     * Replaces a folder, or a lone workbook, with the results of a run that has ended.
     *
     * @throws TielineException of the kind that {@code solve} would throw, if the run failed
     */
    public static CloudResults download(CloudApi api, CloudRun run, Path target) throws IOException {
        CloudRun.Failure failure = run.failure();
        if (failure != null) {
            throw failure.exception(explanation(api, run.id(), failure.area()));
        }
        if (run.cancelled()) {
            throw new TielineException(Text.of("cloud.wasCancelled", "run", run.id()));
        }
        return LoneWorkbook.isNamedBy(target) ? toWorkbook(api, run.id(), target) : toFolder(api, run.id(), target);
    }

    /** Writes only the public workbook. The summaries are read for the table of costs. */
    private static CloudResults toWorkbook(CloudApi api, String run, Path file) throws IOException {
        List<CloudApi.Link> files = api.results(run);
        Summary summary = summaryAmong(api, files, Summary.class).orElseThrow(() -> removed(run));
        CloudApi.Link workbook = named(files, ResultTables.WORKBOOK)
                .orElseThrow(() -> new InputException(Text.of("cloud.noWorkbook", "run", run)));
        var energy = new HashMap<String, EnergyBalance>();
        for (Account area : summary.areas()) {
            summaryAmong(api, api.areaResults(run, area.name()).files(), EnergyBalance.class)
                    .ifPresent(balance -> energy.put(area.name(), balance));
        }
        LoneWorkbook.replace(file, out -> out.write(api.download(workbook)));
        return new CloudResults(summary, withTransitAreas(energy, summary), List.of());
    }

    private static CloudResults toFolder(CloudApi api, String run, Path folder) throws IOException {
        var summaries = new ArrayList<Summary>();
        var energy = new HashMap<String, EnergyBalance>();
        var leftOut = new LinkedHashMap<Text, List<String>>();
        ResultsFolder.replace(folder, (top, areas) -> {
            Summary summary = copy(api, api.results(run), top, Summary.class).orElseThrow(() -> removed(run));
            summaries.add(summary);
            for (Account area : summary.areas()) {
                CloudApi.AreaResults own = api.areaResults(run, area.name());
                if (own.whyNone() != null && !isTransit(area)) {
                    leftOut.computeIfAbsent(own.whyNone(), why -> new ArrayList<>())
                            .add(area.name());
                }
                copy(api, own.files(), areas.apply(area.name()), EnergyBalance.class)
                        .ifPresent(balance -> energy.put(area.name(), balance));
            }
        });
        Summary summary = summaries.get(0);
        List<Text> warnings = leftOut.entrySet().stream()
                .map(cause -> Text.of(
                        "cloud.notDownloaded", "areas", String.join(", ", cause.getValue()), "cause", cause.getKey()))
                .toList();
        return new CloudResults(summary, withTransitAreas(energy, summary), warnings);
    }

    private static TielineException removed(String run) {
        return new TielineException(Text.of("cloud.removed", "run", run));
    }

    private static Map<String, EnergyBalance> withTransitAreas(Map<String, EnergyBalance> energy, Summary summary) {
        summary.areas().stream()
                .filter(CloudResults::isTransit)
                .forEach(area -> energy.putIfAbsent(area.name(), new EnergyBalance(0, 0, 0, 0, 0, 0, 0, 0)));
        return energy;
    }

    /**
     * Whether an account is a transit area's, which has no results of its own. Such an account is all zeros, except for
     * its share of the congestion income.
     */
    private static boolean isTransit(Account area) {
        return area.grossCost() == 0
                && area.importGwh() == 0
                && area.payments() == 0
                && Objects.equals(area.isolatedCost(), 0.0);
    }

    /** Downloads files into a folder, and returns the contents of the summary.json among them, if there is one. */
    private static <T> Optional<T> copy(CloudApi api, List<CloudApi.Link> files, Destination folder, Class<T> type)
            throws IOException {
        Optional<T> summary = Optional.empty();
        for (CloudApi.Link file : files) {
            byte[] bytes = api.download(file);
            try (OutputStream out = folder.create(file.name())) {
                out.write(bytes);
            }
            if (file.name().equals(SUMMARY)) {
                summary = Optional.of(Json.read(bytes, type));
            }
        }
        return summary;
    }

    private static <T> Optional<T> summaryAmong(CloudApi api, List<CloudApi.Link> files, Class<T> type)
            throws IOException {
        Optional<CloudApi.Link> link = named(files, SUMMARY);
        return link.isEmpty() ? Optional.empty() : Optional.of(Json.read(api.download(link.get()), type));
    }

    private static Optional<CloudApi.Link> named(List<CloudApi.Link> files, String name) {
        return files.stream().filter(file -> file.name().equals(name)).findFirst();
    }

    private static List<Text> explanation(CloudApi api, String run, @Nullable String area) {
        if (area == null) {
            return List.of();
        }
        List<Text> lines = api.areaResults(run, area).files().stream()
                .flatMap(file -> new String(api.download(file), StandardCharsets.UTF_8).lines())
                .map(Text::literal)
                .toList();
        return lines.isEmpty() ? List.of(Text.of("cloud.askOperator", "area", area)) : lines;
    }
}

package org.tieline.results.own.policy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tieline.api.InputException;
import org.tieline.input.container.FileNames;
import org.tieline.input.schema.Spelling;
import org.tieline.input.write.StudyOutput;
import org.tieline.output.CsvWriter;
import org.tieline.results.shared.policy.PolicySummary;
import org.tieline.text.Text;

/**
 * An area's cuts for one stage, as the future.csv that ends a study at that stage.
 *
 * @param header {@code cost}, and then the reservoirs
 * @param warnings about the policy that they come from
 */
public record FutureExport(String area, List<String> header, List<List<String>> cuts, List<Text> warnings) {
    private static final int STAGES_NAMED = 8;

    private record Known(String area, String status, String lastStage, String cutsSha256) {}

    /**
     * Reads an area's own folder of a policy's results, and nothing outside it.
     *
     * @throws InputException if it is not such a folder, or has no cuts for the stage
     */
    public static FutureExport read(Path folder, String stage) {
        if (PolicySummary.isPublicIn(folder)) {
            throw new InputException(
                    Text.of("policy.export.publicFolder", "folder", folder, "areas", folder.resolve("areas")));
        }
        Known known = PolicySummary.read(folder, Known.class);
        String wanted = Spelling.loose(stage);
        Predicate<String> isStage = label -> Spelling.loose(label).equals(wanted);
        CutsFile.Slice slice = CutsFile.read(folder.resolve(CutsFile.NAME), known.cutsSha256(), isStage);
        if (slice.header().size() < 2) {
            throw new InputException(Text.of("policy.export.noReservoir", "area", known.area()));
        }
        if (isStage.test(known.lastStage())) {
            throw new InputException(Text.of("policy.export.lastStage", "stage", Spelling.quote(known.lastStage())));
        }
        if (slice.rows().isEmpty()) {
            throw new InputException(
                    slice.stages().isEmpty()
                            ? Text.of("policy.export.noCuts", "folder", folder)
                            : Text.of(
                                    "policy.export.unknownStage",
                                    "stage",
                                    Spelling.quote(stage),
                                    "stages",
                                    some(slice.stages())));
        }
        return new FutureExport(
                known.area(),
                slice.header(),
                slice.rows(),
                known.status().equals("converged") ? List.of() : List.of(Text.of("policy.export.notConverged")));
    }

    private static Text some(List<String> stages) {
        List<String> quoted = stages.stream().map(Spelling::quote).toList();
        return quoted.size() <= STAGES_NAMED
                ? Text.or(quoted)
                : Text.join(", ", List.of(quoted.get(0), quoted.get(1), "…", quoted.get(quoted.size() - 1)));
    }

    /**
     * Writes the table whole or not at all.
     *
     * @throws InputException if it cannot go there
     */
    public void write(Path file, boolean replace) {
        String name = FileNames.nameOf(file);
        if (!Files.isDirectory(file) && !name.toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new InputException(Text.of("policy.export.notCsv", "file", file));
        }
        // A stranger among the results would stop the next run from replacing them.
        if (PolicySummary.isIn(file.toAbsolutePath().resolveSibling(""))) {
            throw new InputException(Text.of("policy.export.amongResults", "file", file));
        }
        List<List<String>> rows =
                Stream.concat(Stream.of(header), cuts.stream()).toList();
        StudyOutput.writeFile(file, replace, out -> CsvWriter.write(rows, out));
    }
}

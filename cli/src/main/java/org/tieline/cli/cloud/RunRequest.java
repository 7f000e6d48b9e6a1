package org.tieline.cli.cloud;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.input.container.FileNames;
import org.tieline.results.shared.NetworkFiles;
import org.tieline.text.Language;
import org.tieline.text.Text;

/**
 * The body that starts a run or schedules a study.
 *
 * @param priceTolerance null for the default
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record RunRequest(
        Method method,
        double tolerance,
        @Nullable PriceToleranceChoice priceTolerance,
        int maxRounds,
        @Nullable Double timeLimit,
        List<Earlier> warmStart,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean deleteAnswers,
        @Nullable String lang) {
    /** A warm start: an earlier run in the cloud, or the public files of earlier results on this machine. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Earlier(
            @Nullable String run,
            @Nullable String name,
            byte @Nullable [] prices,
            byte @Nullable [] flows,
            byte @Nullable [] busPrices,
            byte @Nullable [] corridors,
            byte @Nullable [] rivers) {}

    public static RunRequest of(
            Options options,
            @Nullable PriceToleranceChoice priceTolerance,
            List<String> earlierRuns,
            Language language) {
        if (options.method() == Method.CENTRAL) {
            throw new InputException(Text.of("cloud.central"));
        }
        return new RunRequest(
                options.method(),
                options.tolerance(),
                priceTolerance,
                options.maxRounds(),
                options.timeLimit().map(limit -> limit.toMillis() / 1e3).orElse(null),
                Stream.concat(
                                earlierRuns.stream().map(run -> new Earlier(run, null, null, null, null, null, null)),
                                options.warmStarts().stream().map(RunRequest::files))
                        .toList(),
                false,
                language == Language.EN ? null : language.tag());
    }

    public RunRequest deletingAnswers(boolean delete) {
        return new RunRequest(method, tolerance, priceTolerance, maxRounds, timeLimit, warmStart, delete, lang);
    }

    /**
     * A warm start from local results. Only the last name of their path is sent, since it may appear in a public
     * warning.
     */
    private static Earlier files(Path results) {
        boolean folder = Files.isDirectory(results);
        return new Earlier(
                null,
                FileNames.nameOf(results.toAbsolutePath().normalize()),
                bytes(folder ? results.resolve("prices.csv") : results),
                beside(results, "flows.csv"),
                beside(results, NetworkFiles.BUS_PRICES),
                beside(results, NetworkFiles.CORRIDORS),
                beside(results, NetworkFiles.RIVERS));
    }

    /** Another file of the results; null if they are no folder, or lack it. */
    private static byte @Nullable [] beside(Path results, String name) {
        return Files.exists(results.resolve(name)) ? bytes(results.resolve(name)) : null;
    }

    private static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InputException(Text.of("cloud.unreadableWarmStart", "file", file, "reason", FileNames.reason(e)));
        }
    }
}

package org.tieline.cloud.runs;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.cloud.store.Bucket;
import org.tieline.cloud.store.Keys;
import org.tieline.input.container.Csv;
import org.tieline.input.table.Sheet;
import org.tieline.model.study.Grid;
import org.tieline.protocol.WarmStart;
import org.tieline.results.shared.NetworkFiles;
import org.tieline.run.warmstart.WarmStarts;
import org.tieline.text.Text;

/**
 * A warm start: the public results of an earlier run, or files like them. The network's files are left out of its JSON
 * where it has none, so that a repeated request keeps the digest that the first release stored.
 */
public record EarlierResults(
        @Nullable String run,
        @Nullable String name,
        byte @Nullable [] prices,
        byte @Nullable [] flows,
        @JsonInclude(NON_NULL) byte @Nullable [] busPrices,
        @JsonInclude(NON_NULL) byte @Nullable [] corridors,
        @JsonInclude(NON_NULL) byte @Nullable [] rivers) {
    public static EarlierResults ofRun(String run) {
        return new EarlierResults(run, null, null, null, null, null, null);
    }

    /**
     * The warm start that these results give a study. It is empty, with a warning, if they are unrelated or gone. The
     * same goes for a run's results that exceed the reader's limits, since every later monthly run would otherwise fail
     * on them.
     */
    public Optional<WarmStart> on(Grid grid, Bucket results, Consumer<Text> warnings) {
        try {
            return read(grid, results, warnings);
        } catch (InputException e) {
            if (run == null) {
                throw e;
            }
            warnings.accept(Text.of("job.warmStartUnreadable", "run", run, "cause", e.text()));
            return Optional.empty();
        }
    }

    private Optional<WarmStart> read(Grid grid, Bucket results, Consumer<Text> warnings) {
        String place = run != null ? run : Objects.requireNonNullElse(name, "prices.csv");
        Optional<Sheet> earlierPrices = file(results, "prices.csv").map(bytes -> Csv.parse(place, bytes));
        if (earlierPrices.isEmpty()) {
            warnings.accept(Text.of("job.warmStartGone", "name", place));
            return Optional.empty();
        }
        WarmStarts.OtherFiles others = file ->
                file(results, file).map(bytes -> Csv.parse(place + " (" + file.replace(".csv", "") + ")", bytes));
        return WarmStarts.of(place, earlierPrices.get(), others, grid, warnings);
    }

    private Optional<byte[]> file(Bucket results, String file) {
        if (run != null) {
            return results.find(Keys.publicResults(run) + file);
        }
        return Optional.ofNullable(
                switch (file) {
                    case "prices.csv" -> prices;
                    case "flows.csv" -> flows;
                    case NetworkFiles.BUS_PRICES -> busPrices;
                    case NetworkFiles.CORRIDORS -> corridors;
                    case NetworkFiles.RIVERS -> rivers;
                    default -> null;
                });
    }
}

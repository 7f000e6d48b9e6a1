package org.tieline.cli.command;

import java.io.PrintWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tieline.api.EnergyBalance;
import org.tieline.api.InputException;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Summary;
import org.tieline.cli.cloud.PriceToleranceChoice;
import org.tieline.cli.cloud.RunRequest;
import org.tieline.cli.terminal.CostTable;
import org.tieline.cli.terminal.Printer;
import org.tieline.cli.terminal.ProgressLine;
import org.tieline.cli.terminal.Terminal;
import org.tieline.results.shared.Json;
import org.tieline.text.Language;
import org.tieline.text.Text;
import org.tieline.text.Worded;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say how to solve, and how much to print. */
public final class SolveOptions {
    private static final Options DEFAULTS = Options.defaults();

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            converter = MethodName.class,
            description =
                    "stabilized (the default), multi-column, mono-column, or central: one LP, with no confidentiality.")
    private Method method = DEFAULTS.method();

    @Option(
            names = "--tolerance",
            paramLabel = "GAP",
            converter = Share.class,
            description = "The relative gap at which to stop, as 0.001 (the default) or 0.1%%. Below 1e-8 means 1e-8.")
    private double tolerance = DEFAULTS.tolerance();

    @Option(
            names = "--price-tolerance",
            paramLabel = "SHARE|off",
            converter = ShareOrOff.class,
            description =
                    "How closely the prices must settle before the run stops, as 0.01 or 1%%. The default is the larger of"
                            + " 1%% and 10 times --tolerance for stabilized, and off for the other methods.")
    private @Nullable PriceToleranceChoice priceTolerance;

    @Option(names = "--max-rounds", paramLabel = "N", description = "Stop after this many rounds (default: 1000).")
    private int maxRounds = DEFAULTS.maxRounds();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop at the first round that ends past this.")
    private @Nullable BigDecimal timeLimit;

    @Option(
            names = "--warm-start",
            paramLabel = "RESULTS",
            description = "Start from earlier results: a folder, or a file shaped like prices.csv. Repeatable.")
    private List<Path> warmStarts = new ArrayList<>();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Areas solved at once (default: all cores). Results do not depend on it.")
    private int threads = DEFAULTS.threads();

    @Option(names = "--quiet", description = "Show no progress.")
    private boolean quiet;

    @Option(names = "--json", description = "Print summary.json in place of the table.")
    private boolean json;

    public boolean quiet() {
        return quiet;
    }

    public boolean json() {
        return json;
    }

    public Options options() {
        try {
            Options options = DEFAULTS.withMethod(method)
                    .withTolerance(tolerance)
                    .withMaxRounds(maxRounds)
                    .withThreads(threads);
            if (priceTolerance != null) {
                options = priceTolerance.applyTo(options);
            }
            for (Path results : warmStarts) {
                options = options.withWarmStart(results);
            }
            return timeLimit == null
                    ? options
                    : options.withTimeLimit(Duration.ofMillis(Math.round(1000 * timeLimit.doubleValue())));
        } catch (IllegalArgumentException e) {
            throw new InputException(Worded.messageOf(e).map(cause -> cause + "."));
        }
    }

    /** These options as a request to the cloud, where a run may also take earlier runs as warm starts. */
    public RunRequest request(List<String> earlierRuns, Language language) {
        return RunRequest.of(options(), priceTolerance, earlierRuns, language);
    }

    /** Where to show the rounds. */
    public ProgressLine progress(Printer err) {
        return new ProgressLine(
                quiet ? new Printer(new PrintWriter(Writer.nullWriter()), err.language()) : err,
                Terminal.isInteractive(),
                options());
    }

    /**
     * Prints the outcome of a run whose results are in a folder.
     *
     * @param energy the balances of the areas whose private results may be read
     */
    public void print(Printer out, Summary summary, Map<String, EnergyBalance> energy, Path folder) {
        if (json) {
            out.writer().print(Json.text(summary));
        } else {
            CostTable.print(out, summary, energy);
            out.line(Text.of("terminal.results", "path", folder));
        }
    }

    static final class MethodName implements ITypeConverter<Method> {
        @Override
        public Method convert(String text) {
            return Arrays.stream(Method.values())
                    .filter(method -> method.toString().equals(text))
                    .findFirst()
                    .orElseThrow(() -> new UsageErrors.BadValue(
                            Text.of("cli.notAMethod", "value", text, "methods", Arrays.toString(Method.values()))));
        }
    }

    static final class Share implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            try {
                return text.endsWith("%")
                        ? new BigDecimal(text.substring(0, text.length() - 1).strip())
                                .movePointLeft(2)
                                .doubleValue()
                        : new BigDecimal(text).doubleValue();
            } catch (NumberFormatException e) {
                throw new UsageErrors.BadValue(Text.of("cli.notAShare", "value", text));
            }
        }
    }

    static final class ShareOrOff implements ITypeConverter<PriceToleranceChoice> {
        @Override
        public PriceToleranceChoice convert(String text) {
            try {
                return new PriceToleranceChoice(
                        text.equalsIgnoreCase(PriceToleranceChoice.OFF) ? null : new Share().convert(text));
            } catch (TypeConversionException e) {
                throw new UsageErrors.BadValue(Text.of("cli.notAShareOrOff", "value", text));
            }
        }
    }
}

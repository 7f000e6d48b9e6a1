package org.tieline.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.api.Method;
import org.tieline.api.Round;
import org.tieline.testing.InventedAssets;
import org.tieline.testing.RandomAssets;
import org.tieline.testing.RandomNetwork;
import org.tieline.testing.RandomStudy;
import org.tieline.testing.SyntheticGrid;
import org.tieline.testing.SyntheticSystem;
import org.tieline.testing.Tables;

/** Measures rounds, wrong figures, time and memory, and prints Markdown tables. */
public final class Benchmark {
    private static final String USAGE = """
            usage: tests/benchmark/run [WHAT...]
              FOLDER                       a study
              AREASxSTAGESxBLOCKSxPLANTS   a seeded synthetic system, such as 48x52x3x15
              ...xBUSES                    the same on a meshed grid, such as 12x52x3x15x300
              growth=SIZE                  a synthetic system, such as 12x4x3x15, on grids of 300, 1,000 and 3,000 buses
              pre-process                  warm starts on examples/six-countries
              reading                      studies of ten and a hundred times the rows
              random=N                     N random small studies against the central LP, with default options
              assets=FOLDER                that study, with invented batteries, reserve and yearly quotas in every area
              random-assets=N              as random=N, with every kind of asset of format 2
              random-networks=N            as random=N, with buses, load flow, corridors and rivers
              policy=FOLDER                that study's policy, by both methods
              methods=A,B                  for the studies that follow: stabilized (default), multi-column, mono-column
              disclosure                   for the studies that follow: what the areas give away, in place of the times
              repeat                       for all studies: time a run under 10 seconds three times, and take the median
              other-solvers                for all studies: also solve the central LP with CLP and GLPK, if installed
            With nothing: both examples by every method, four synthetic systems, pre-process and random=1000.""";

    private static final List<String> DEFAULT = List.of("10x52x3x15", "48x52x3x15", "96x52x3x15", "10x520x3x15");
    private static final String REPEAT = "repeat";
    private static final String OTHER_SOLVERS = "other-solvers";
    private static final Pattern SYNTHETIC = Pattern.compile("(\\d+)x(\\d+)x(\\d+)x(\\d+)(?:x(\\d+))?");

    private Benchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path root = Path.of(System.getProperty("tieline.root", "."));
        Path scratch = Files.createDirectories(root.resolve("tests/benchmark/target/scratch"));
        List<String> options =
                Stream.of(args).filter(List.of(REPEAT, OTHER_SOLVERS)::contains).toList();
        List<String> what = args.length > options.size()
                ? Stream.of(args).filter(word -> !options.contains(word)).toList()
                : Stream.of(
                                DEFAULT,
                                List.of(
                                        "methods=stabilized,multi-column,mono-column",
                                        root.resolve("examples/central-america").toString(),
                                        root.resolve("examples/six-countries").toString(),
                                        "pre-process",
                                        "random=1000"))
                        .flatMap(List::stream)
                        .toList();
        var table = new StudyTable(
                root.resolve("tieline"),
                scratch,
                options.contains(REPEAT),
                options.contains(OTHER_SOLVERS) ? OtherSolver.installed() : List.of());
        List<Method> methods = List.of(Method.STABILIZED);
        Disclosures disclosures = null;
        for (String word : what) {
            Matcher size = SYNTHETIC.matcher(word);
            if (word.startsWith("methods=")) {
                List<String> names = List.of(word.substring("methods=".length()).split(",", -1));
                methods = Arrays.stream(Method.values())
                        .filter(method -> method != Method.CENTRAL && names.contains(method.toString()))
                        .toList();
                if (methods.size() < names.size()) {
                    exitWithUsage(2);
                }
            } else if (word.startsWith("random=")) {
                RandomStudies.run(
                        Integer.parseInt(word.substring("random=".length())),
                        RandomStudy::of,
                        scratch.resolve("random"));
            } else if (word.startsWith("random-assets=")) {
                RandomStudies.run(
                        Integer.parseInt(word.substring("random-assets=".length())),
                        RandomAssets::of,
                        scratch.resolve("random-assets"));
            } else if (word.startsWith("random-networks=")) {
                RandomStudies.run(
                        Integer.parseInt(word.substring("random-networks=".length())),
                        RandomNetwork::of,
                        scratch.resolve("random-networks"));
            } else if (word.startsWith("assets=")) {
                Path study = Path.of(word.substring("assets=".length()));
                table.add(
                        InventedAssets.addTo(Tables.read(study))
                                .write(scratch.resolve(study.getFileName() + "-with-assets")),
                        methods);
            } else if (word.startsWith("policy=")) {
                PolicyCosts.run(root.resolve("tieline"), Path.of(word.substring("policy=".length())), scratch);
            } else if (word.startsWith("growth=")) {
                Matcher system = SYNTHETIC.matcher(word.substring("growth=".length()));
                if (!system.matches() || system.group(5) != null) {
                    exitWithUsage(2);
                }
                GridGrowth.run(root.resolve("tieline"), system(system), scratch);
            } else if (word.equals("pre-process")) {
                PreProcess.run(root.resolve("examples/six-countries"), scratch);
            } else if (word.equals("disclosure")) {
                disclosures = new Disclosures();
            } else if (word.equals("reading")) {
                Reading.run();
            } else if (size.matches()) {
                SyntheticSystem system = system(size);
                Tables tables = size.group(5) == null
                        ? system.tables()
                        : new SyntheticGrid(system, Integer.parseInt(size.group(5))).tables();
                table.add(tables.write(scratch.resolve(word)), methods);
            } else if (disclosures != null && Files.exists(Path.of(word))) {
                disclosures.add(Path.of(word), methods);
            } else if (Files.exists(Path.of(word))) {
                table.add(Path.of(word), methods);
            } else {
                exitWithUsage(word.equals("--help") ? 0 : 2);
            }
        }
    }

    private static SyntheticSystem system(Matcher size) {
        IntUnaryOperator part = k -> Integer.parseInt(size.group(k));
        return new SyntheticSystem(part.applyAsInt(1), part.applyAsInt(2), part.applyAsInt(3), part.applyAsInt(4), 1);
    }

    private static void exitWithUsage(int status) {
        System.err.println(USAGE);
        System.exit(status);
    }

    static void row(Object... cells) {
        System.out.println(Arrays.stream(cells)
                .map(cell ->
                        cell instanceof Double number ? String.format(Locale.ROOT, "%.1f", number) : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }

    static void header(String... cells) {
        System.out.println();
        row((Object[]) cells);
        System.out.println("|---".repeat(cells.length) + "|");
    }

    /** The first round whose gap is within the tolerance. */
    static Optional<Integer> roundsTo(double tolerance, List<Round> rounds) {
        return rounds.stream()
                .filter(round -> round.gap() != null && round.gap() <= tolerance)
                .map(Round::round)
                .findFirst();
    }
}

package org.tieline.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tieline.Study;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.api.Results;
import org.tieline.output.xlsx.ReadBack;
import org.tieline.report.compare.ComparisonFile;
import org.tieline.results.ResultsFolder;
import org.tieline.results.SmallStudy;
import org.tieline.results.compare.ComparedRun;
import org.tieline.results.compare.Comparison;
import org.tieline.run.local.LocalResults;
import org.tieline.testing.RandomNetwork;
import org.tieline.text.Language;

/** The same runs, written in every language. Only their reports and workbooks may differ. */
class ReportLanguagesTest {
    /** The first seed whose study has every kind of asset, scenarios, buses, corridors and a river. */
    private static final int SEED_WITH_EVERYTHING = 36;

    private static final List<String> RUNS = List.of("everything", "years", "model");

    /** Units, names, and words that Spanish or Portuguese shares with English. */
    private static final Set<String> SHARED = Set.of(
            "tieline",
            "javascript",
            "mwh",
            "gwh",
            "usd",
            "total",
            "variable",
            "variables",
            "gap",
            "final",
            "central",
            "balance",
            "compare",
            "gaps",
            "marginal",
            "plan",
            "red",
            "utc",
            "volume",
            "volumes");

    /** What no reader sees: styles, code, tags, the names and constants of JSON, colours and placeholders. */
    private static final Pattern UNSEEN = Pattern.compile("(?s)<(style|script)>.*?</\\1>|<[^>]*>|&#?\\w+;|\"[\\w.]+\":"
            + "|\"(LINE|LIMIT|STACK|FROM_ZERO|FITTED|BOUNDS|LOG|#\\w+)\"|\\b(true|false|null)\\b|\\{\\w+}");

    /** What is never translated: the names of files, of the columns that a warning names, and of a model's variables. */
    private static final Pattern IDENTIFIER =
            Pattern.compile("[\\w/]+\\.(csv|lp|mps)\\b|\\bcolum?na \\w+|\\w+_\\w+|\\w+\\(\\d[^)]*\\)");

    private static final Pattern READ_ALOUD = Pattern.compile("(?:aria-label|data-hint)=\"([^\"]*)\"");
    private static final Pattern NUMBER_CELL = Pattern.compile("<(?:td|b)>([-+]?[\\d.,]+)<");

    @TempDir
    static Path scratch;

    private static final Map<String, Path> STUDIES = new HashMap<>();

    @BeforeAll
    static void solveAndWrite() throws IOException {
        Options central = Options.defaults().withMethod(Method.CENTRAL);
        write("everything", RandomNetwork.of(SEED_WITH_EVERYTHING).write(scratch.resolve("everything")), central);
        write("years", twoYears().writeTo(scratch.resolve("years")), Options.defaults());
        // It stops early, so that it has warnings.
        write("model", Path.of("../examples/own-model"), Options.defaults().withMaxRounds(2));
        for (Language language : Language.values()) {
            var comparison = new Comparison(
                    ComparedRun.read(folder("everything", language)), ComparedRun.read(folder("model", Language.PT)));
            ComparisonFile.write(comparison, language, comparisonPage(language));
        }
    }

    /** East lacks power in the first year. Its plant has a name that is also one of tieline's words. */
    private static SmallStudy twoYears() {
        return SmallStudy.pair()
                .with("periods.csv", "stage,hours", "2030,8760", "2031,8760")
                .with("areas/West/demand.csv", "stage,demand_mw", "2030,100", "2031,100")
                .with("areas/East/demand.csv", "stage,demand_mw", "2030,300", "2031,25")
                .with("areas/East/thermal.csv", "name,max_mw,cost_per_mwh", "battery,200,40");
    }

    private static void write(String run, Path study, Options options) throws IOException {
        STUDIES.put(run, study);
        var results = (LocalResults) Study.read(study).solve(options);
        for (Language language : Language.values()) {
            results.write(folder(run, language), language);
        }
    }

    private static Path folder(String run, Language language) {
        return scratch.resolve(run + "-" + language.tag());
    }

    private static Path comparisonPage(Language language) {
        return scratch.resolve("comparison-" + language.tag() + ".html");
    }

    private static List<Path> files(Path folder, String pattern) throws IOException {
        try (Stream<Path> walk = Files.walk(folder)) {
            return walk.filter(file -> file.toString().matches(pattern))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void theRunsHaveEverySection() throws IOException {
        var pages = new StringBuilder();
        for (Path page : files(scratch, ".*\\.html")) {
            pages.append(Files.readString(page));
        }
        assertThat(found(Pattern.compile("<section id=\"(\\w+)\""), pages.toString()))
                .contains(
                        "shortage",
                        "years",
                        "network",
                        "congestion",
                        "buses",
                        "rivers",
                        "convergence",
                        "now",
                        "risk",
                        "balances",
                        "water",
                        "alerts",
                        "future",
                        "batteries",
                        "fuels",
                        "quotas",
                        "reserve",
                        "model",
                        "disclosure",
                        "flows");
    }

    @ParameterizedTest
    @EnumSource(names = "EN", mode = EnumSource.Mode.EXCLUDE)
    void filesForScriptsAreTheSameBytes(Language language) throws IOException {
        for (String run : RUNS) {
            Path english = folder(run, Language.EN);
            Path other = folder(run, language);
            assertThat(SmallStudy.contents(other).keySet())
                    .isEqualTo(SmallStudy.contents(english).keySet());
            assertThat(files(english, ".*\\.(csv|json)"))
                    .isNotEmpty()
                    .allSatisfy(file ->
                            assertThat(other.resolve(english.relativize(file))).hasSameBinaryContentAs(file));
        }
    }

    @ParameterizedTest
    @EnumSource(names = "EN", mode = EnumSource.Mode.EXCLUDE)
    void noEnglishWordIsLeft(Language language) throws IOException {
        Set<String> english = words(Language.EN);
        assertThat(english).contains("reservoir", "settled", "percentile", "sideways", "thermal");
        english.removeAll(SHARED);
        assertThat(words(language).stream().filter(english::contains)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = "EN", mode = EnumSource.Mode.EXCLUDE)
    void noSheetKeepsAHeadingOfTheFiles(Language language) throws IOException {
        for (Path workbook : files(scratch, ".*-" + language.tag() + "[/\\\\].*xlsx")) {
            var book = new ReadBack(Files.readAllBytes(workbook));
            assertThat(book.sheets())
                    .allSatisfy((name, rows) -> assertThat(name + rows.get(0)).doesNotContain("_"));
            assertThat(book.sheets().values().iterator().next())
                    .noneMatch(field -> field.get(0).toString().contains("_"));
        }
    }

    @ParameterizedTest
    @EnumSource(names = "EN", mode = EnumSource.Mode.EXCLUDE)
    void pagesHaveTheirLanguageAndItsNumbers(Language language) throws IOException {
        List<Path> english = files(folder("everything", Language.EN), ".*\\.html");
        List<Path> pages = files(folder("everything", language), ".*\\.html");
        for (int i = 0; i < english.size(); i++) {
            String page = Files.readString(pages.get(i));
            assertThat(page).contains("<html lang=\"" + language.tag() + "\">");
            assertThat(found(NUMBER_CELL, page))
                    .isNotEmpty()
                    .isEqualTo(found(NUMBER_CELL, Files.readString(english.get(i))).stream()
                            .map(language::number)
                            .toList());
        }
    }

    /** West makes 150 and then 125 MW at 10. East makes 200 MW at 40 and lacks 50 MW at 1,000 in 2030. */
    @Test
    void theOpeningReadsAsASentence() throws IOException {
        assertThat(folder("years", Language.ES).resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains(
                        "2 etapas, de 2030 a 2031",
                        "El plan cuesta 532 millones de USD.",
                        "en 8.760 de las 17.520 horas");
        assertThat(folder("years", Language.PT).resolve("areas/East/report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Parte da demanda não é atendida, pela primeira vez no estágio 2030.", "é de 438 GWh");
    }

    @Test
    void aWorkbookTranslatesTielinesWordsButNotTheUsers() throws IOException {
        List<List<Object>> rows = new ReadBack(
                        Files.readAllBytes(folder("years", Language.ES).resolve("areas/East/results.xlsx")))
                .sheets()
                .get("Despacho");
        assertThat(rows.get(0)).containsExactly("Etapa", "Bloque", "Nombre", "Tipo", "Potencia");
        assertThat(rows.subList(1, 5))
                .map(row -> row.get(2) + ", " + row.get(3))
                .containsExactly(
                        "demanda, demanda", "battery, térmica", "tramo 1, déficit", "importación, importación");
    }

    @Test
    void resultsInOneLanguageStartARunAndAreReplacedInAnother() throws IOException {
        Study study = Study.read(STUDIES.get("years"));
        Results warm = study.solve(Options.defaults().withWarmStart(folder("years", Language.PT)));
        assertThat(warm.summary().totalCost()).isCloseTo(532_170_000, withinPercentage(0.1));
        ResultsFolder.requireReplaceable(folder("years", Language.PT));

        var comparison = new Comparison(
                ComparedRun.read(folder("years", Language.ES)), ComparedRun.read(folder("years", Language.PT)));
        Path page = scratch.resolve("replaced.html");
        ComparisonFile.write(comparison, Language.ES, page);
        ComparisonFile.write(comparison, Language.PT, page);
        assertThat(page).content(StandardCharsets.UTF_8).contains("Tanto A quanto B custam 532 milhões de USD.");
    }

    /** Every word of three letters or more that a reader can see, but for the names that the studies give. */
    private static Set<String> words(Language language) throws IOException {
        var shown = new StringBuilder(shownIn(comparisonPage(language)));
        var names = new HashSet<>(RUNS);
        for (String run : RUNS) {
            for (Path file : files(folder(run, language), ".*\\.(html|xlsx)")) {
                shown.append(' ').append(shownIn(file));
            }
            names.addAll(namesIn(STUDIES.get(run)));
        }
        String anyName = names.stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?<!\\p{L})(?:", ")(?!\\p{L})"));
        return Pattern.compile("\\p{L}{3,}")
                .matcher(IDENTIFIER.matcher(shown).replaceAll(" ").replaceAll(anyName, " "))
                .results()
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String shownIn(Path file) throws IOException {
        if (file.toString().endsWith(".html")) {
            String page = Files.readString(file);
            return UNSEEN.matcher(page).replaceAll(" ") + found(READ_ALOUD, page);
        }
        var cells = new LinkedHashSet<Object>();
        var book = new ReadBack(Files.readAllBytes(file));
        for (Map.Entry<String, List<List<Object>>> sheet : book.sheets().entrySet()) {
            cells.add(sheet.getKey());
            sheet.getValue().forEach(cells::addAll);
        }
        return cells.toString()
                + found(Pattern.compile("&quot;(.*?)&quot;"), book.parts().get("xl/styles.xml"));
    }

    private static Set<String> namesIn(Path study) throws IOException {
        var names = new HashSet<String>();
        for (Path table : files(study, ".*\\.csv")) {
            for (Map<String, String> row : SmallStudy.rows(table)) {
                Stream.of("name", "stage", "block", "value")
                        .map(row::get)
                        .filter(name -> name != null && !name.isEmpty())
                        .forEach(names::add);
            }
        }
        return names;
    }

    private static List<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }
}

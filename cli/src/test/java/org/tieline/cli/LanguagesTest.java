package org.tieline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tieline.cli.Desk.tieline;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tieline.text.Language;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** What --lang changes, and what it must leave alone. */
class LanguagesTest {
    @TempDir
    Path folder;

    private Desk desk;

    /** B buys the link's 30 MW, so the cost is 10 h × (80 MW × 10 + 20 MW × 47.25) = 17,450. */
    @BeforeEach
    void writeStudy() {
        desk = new Desk(folder.resolve("study"))
                .write("periods.csv", "stage,hours|1,10")
                .write("areas.csv", "area|A|B")
                .write("links.csv", "name,from,to,max_mw|AB,A,B,30")
                .write("areas/A/demand.csv", "stage,demand_mw|1,50")
                .write("areas/A/thermal.csv", "name,max_mw,cost_per_mwh|coal,200,10")
                .write("areas/B/demand.csv", "stage,demand_mw|1,50")
                .write("areas/B/thermal.csv", "name,max_mw,cost_per_mwh|oil,200,47.25")
                .write("../earlier.csv", "stage,area,price_per_mwh|1,Elsewhere,5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "es | Costo total    17.450,00   | advertencia: El arranque en caliente earlier.csv no tiene precio",
                "pt | Custo total      17.450,00 | aviso: A partida a quente earlier.csv não tem preço"
            })
    void aRunIsToldInTheLanguageAndItsDataStaysTheSame(String tag, String total, String warning) throws IOException {
        Desk.Outcome run = solve(tag);
        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains(total);
        assertThat(run.err()).contains(warning);
        for (String report : List.of("report.html", "areas/A/report.html")) {
            assertThat(folder.resolve(tag).resolve(report)).content().contains("<html lang=\"" + tag);
        }
        assertThat(solve("en").out()).contains("Total cost   17,450.00");
        assertThat(data(tag)).isEqualTo(data("en"));
        assertThat(data(tag).get("summary.json")).contains("The warm start earlier.csv has no price");
    }

    private Desk.Outcome solve(String tag) {
        return tieline(
                "solve",
                desk.study(),
                "--lang",
                tag,
                "--out",
                folder.resolve(tag),
                "--warm-start",
                folder.resolve("earlier.csv"));
    }

    /** Every file's name, and what the CSV and JSON files hold but for their times. */
    private Map<String, String> data(String tag) throws IOException {
        Path results = folder.resolve(tag);
        var data = new TreeMap<String, String>();
        try (Stream<Path> files = Files.walk(results)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = results.relativize(file).toString();
                String text = name.matches(".*\\.(csv|json)") ? Files.readString(file) : "";
                data.put(name, text.replaceAll(name.equals("convergence.csv") ? "(?m),[\\d.]+$" : "\"seconds\".*", ""));
            }
        }
        return data;
    }

    @Test
    void aMistakeIsToldWithItsPlace() throws IOException {
        desk.replace("areas/B/thermal.csv", "200", "mucho");
        Desk.Outcome check = tieline("--lang=es", "check", desk.study());
        assertThat(check.exit()).isEqualTo(2);
        assertThat(check.err()).contains("thermal.csv, fila 2, columna max_mw (oil): ", "mucho");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "solve                    | error: Falta STUDY.",
                "solve s --max-rounds x   | El valor de --max-rounds no es válido: 'x' no se puede leer como N",
                "solve s --tolerance x    | 'x' no es un número como 0.001",
                "solve s --max-rounds 0   | el límite de rondas debe ser al menos 1, no 0.",
                "solve s --out a --out b  | --out solo puede indicarse una vez.",
                "solve s --tolerence 1    | ¿Quiso decir --tolerance",
                "blocks s --block p=18-18 | este intervalo está vacío",
                "\"\"                     | Indique un comando."
            })
    void badUsageIsToldInTheLanguage(String line, String words) {
        Desk.Outcome run = tieline((Object[]) ("--lang es " + line).split(" +", 0));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "pt_BR.UTF-8 |    | 0 | O estudo é válido.",
                "pt          | es | 0 | El estudio es válido.",
                "fr          | en | 0 | The study is valid.",
                "\"\"        |    | 0 | The study is valid.",
                "fr          |    | 2 | error: TIELINE_LANG is 'fr', which is not one of tieline's languages. Use en, es or pt.",
                "es          | fr | 2 | error: --lang is 'fr'"
            })
    void theOptionComesBeforeTheVariable(String variable, String option, int exit, String words) {
        var args = new ArrayList<>(List.of("check", desk.study().toString()));
        if (option != null) {
            args.addAll(List.of("--lang", option));
        }
        var printed = new StringWriter();
        var writer = new PrintWriter(printed);
        assertThat(Main.run(args.toArray(String[]::new), variable, writer, writer))
                .isEqualTo(exit);
        assertThat(printed.toString()).contains(words);
    }

    @ParameterizedTest
    @EnumSource(names = "EN", mode = EnumSource.Mode.EXCLUDE)
    void allOfTheHelpIsTranslated(Language language) {
        assertThat(help(Main.commandLine(Optional.of(language))))
                .doesNotContainAnyElementsOf(help(Main.commandLine(Optional.empty())));
    }

    private static List<String> help(CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        var lines = new ArrayList<>(List.of(spec.usageMessage().description()));
        lines.addAll(spec.usageMessage().exitCodeList().values());
        spec.args().forEach(arg -> lines.addAll(List.of(arg.description())));
        command.getSubcommands().values().forEach(below -> lines.addAll(help(below)));
        return lines;
    }
}

package org.tieline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input past each limit, given to a program that has a heap of 256 MB. */
class InputLimitsTest {
    private static final int MEGABYTE = 1_000_000;

    @TempDir
    Path folder;

    private Desk desk;

    @BeforeEach
    void copyStudy() throws IOException {
        desk = Desk.withCentralAmerica(folder);
    }

    @Test
    void fileSize() throws IOException, InterruptedException {
        resize("areas/GU/thermal.csv", 300);
        assertRefused(desk.study(), "areas/GU/thermal.csv: its size of 300 MB is past the limit of 50 MB");
    }

    @Test
    void sizeOfAllFiles() throws IOException, InterruptedException {
        for (String table : List.of("demand", "thermal", "hydro", "inflows", "history", "series")) {
            resize("areas/GU/" + table + ".csv", 45);
        }
        assertRefused(desk.study(), "the study is past the limit of 250 MB");
    }

    @ParameterizedTest
    @CsvSource({
        "study.zip,  areas/GU/thermal.csv,     3000, the study is past the limit of 250 MB",
        "study.xlsx, xl/sharedStrings.xml,     3000, the study is past the limit of 250 MB",
        "study.zip,  areas/GU/thermal.csv,     1,    it is damaged",
        "study.xlsx, xl/worksheets/sheet1.xml, 1,    it is damaged"
    })
    void gigabytesInAZipOrAWorkbookWhateverItDeclares(String name, String entry, long declaredMegabytes, String message)
            throws IOException, InterruptedException {
        Path packed = folder.resolve("small-" + name);
        Desk.tieline("convert", desk.study(), packed);
        try (var small = new ZipFile(packed.toFile());
                var zip = new ZipArchiveOutputStream(folder.resolve(name))) {
            for (ZipEntry kept :
                    small.stream().filter(e -> !e.getName().equals(entry)).toList()) {
                zip.putArchiveEntry(new ZipArchiveEntry(kept.getName()));
                small.getInputStream(kept).transferTo(zip);
                zip.closeArchiveEntry();
            }
            byte[] deflated = threeGigabytesOfZeros();
            var large = new ZipArchiveEntry(entry);
            large.setMethod(ZipEntry.DEFLATED);
            large.setSize(declaredMegabytes * MEGABYTE);
            large.setCompressedSize(deflated.length);
            large.setCrc(0);
            zip.addRawArchiveEntry(large, new ByteArrayInputStream(deflated));
        }
        assertRefused(folder.resolve(name), message);
    }

    @Test
    void rowsCellsAndColumns() throws IOException, InterruptedException {
        desk.write("areas/GU/thermal.csv", rows("name,max_mw,cost_per_mwh", 2_000_000, i -> "Plant " + i + ",100,50"))
                .write("areas/ES/deficit.csv", "share,cost_per_mwh" + ("|" + "1,".repeat(5000)).repeat(4000))
                .write("areas/HO/deficit.csv", "share" + ",x".repeat(20_000))
                .write("areas/HO/series.csv", "stage" + ",x".repeat(20_000_000))
                .write("areas/HO/channels.csv", "name,from|" + "x".repeat(40_000));
        assertRefused(
                desk.study(),
                "areas/GU/thermal.csv: it has more than 500,000 rows",
                "areas/ES/deficit.csv: it has more than 5,000,000 cells",
                "areas/HO/deficit.csv, row 1: it has more than 16,384 columns",
                "areas/HO/series.csv, row 1: it is past the limit of 1,000,000 characters in a row",
                "areas/HO/channels.csv, row 2, column 1: it has more than 32,767 characters");
    }

    @Test
    void areas() throws IOException, InterruptedException {
        desk.write("areas.csv", rows("name", 201, i -> "A" + i));
        assertRefused(desk.study(), "areas.csv: it has more than 200 areas", "one area can own many buses");
    }

    @Test
    void periodsByScenarios() throws IOException, InterruptedException {
        desk.write("periods.csv", rows("stage,hours", 50_000, i -> "t" + i + ",1"))
                .write("scenarios.csv", rows("name,probability", 50_000, i -> "s" + i + ",1"));
        assertRefused(desk.study(), "scenarios.csv: 50,000 periods × 50,000 scenarios is past the limit of 1,000,000");
    }

    @Test
    void columnsByPeriods() throws IOException, InterruptedException {
        desk.write("scenarios.csv", rows("name,probability", 10_000, i -> "s" + i + ",1"))
                .write("series.csv", rows("stage", 400, i -> "L" + i + ".loss").replace('|', ','));
        assertRefused(desk.study(), "series.csv: 400 columns × 60,000 periods is past the limit of 20,000,000");
    }

    /** Each table is small, and so is each area. The areas' demands alone would take 800 MB. */
    @ParameterizedTest
    @ValueSource(strings = {"check", "solve", "convert"})
    void assetsByPeriods(String command) throws IOException, InterruptedException {
        Desk large = new Desk(folder.resolve("large"))
                .write("periods.csv", rows("stage,hours", 1000, i -> "t" + i + ",1"))
                .write("scenarios.csv", rows("name,probability", 1000, i -> "s" + i + ",0.001"))
                .write("areas.csv", rows("name", 99, i -> "A" + i));
        for (int a = 0; a < 99; a++) {
            large.write("areas/A" + a + "/demand.csv", rows("stage,demand_mw", 1000, i -> "t" + i + ",1"))
                    .write("areas/A" + a + "/thermal.csv", plants(a == 7 ? 51 : 50));
        }
        var args = new ArrayList<>(List.of(command, large.study().toString()));
        if (command.equals("convert")) {
            args.add(folder.resolve("large.mps").toString());
        }
        Desk.Outcome outcome = run(args);
        assertThat(outcome.out())
                .contains(
                        "5,050 assets × 1,000,000 periods is 5,050,000,000, past the limit of 100,000,000",
                        "areas/A7/thermal.csv, with 51 rows");
        assertThat(outcome.exit()).isEqualTo(2);
    }

    @Test
    void aStudyThatCannotFitTheHeapIsValidAndIsNotBegun() throws IOException, InterruptedException {
        String study = hourly(1000, 5000);
        Desk.Outcome check = run(List.of("check", study));
        assertThat(check.out())
                .contains(
                        "Size     5,001,000 asset-periods of at most 100,000,000; about 5,002,000 variables",
                        "Memory   about 7.7 GB to solve",
                        "warning: Solving this study takes about 7.7 GB of memory, and cannot fit");
        assertThat(check.exit()).isZero();
        for (List<String> args : List.of(
                List.of("solve", study, "--out", folder.resolve("out").toString()),
                List.of("convert", study, folder.resolve("out.mps").toString()))) {
            Desk.Outcome refused = run(args);
            assertThat(refused.out()).startsWith("error: ").contains("cannot fit");
            assertThat(refused.exit()).isEqualTo(2);
        }
    }

    /** One area whose plants are all there in each hour. */
    private String hourly(int hours, int plants) {
        return new Desk(folder.resolve("hourly"))
                .write("periods.csv", rows("stage,hours", hours, i -> "t" + i + ",1"))
                .write("areas.csv", "name|A")
                .write("areas/A/demand.csv", rows("stage,demand_mw", hours, i -> "t" + i + ",100"))
                .write("areas/A/thermal.csv", plants(plants))
                .study()
                .toString();
    }

    private static String plants(int count) {
        return rows("name,max_mw,cost_per_mwh", count, i -> "P" + i + ",10,50");
    }

    @Test
    void filesInAZip() throws IOException, InterruptedException {
        try (var zip = new ZipArchiveOutputStream(Files.newOutputStream(folder.resolve("study.zip")))) {
            for (int i = 0; i <= 20_000; i++) {
                zip.putArchiveEntry(new ZipArchiveEntry(i + "/"));
                zip.closeArchiveEntry();
            }
        }
        assertRefused(folder.resolve("study.zip"), "study.zip: it has more than 20,000 files");
    }

    /** A megabyte that is flushed whole refers to nothing before it, so it can be repeated as it is. */
    private static byte[] threeGigabytesOfZeros() {
        var deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
        byte[] block = new byte[MEGABYTE];
        deflater.setInput(new byte[MEGABYTE]);
        int length = deflater.deflate(block, 0, block.length, Deflater.FULL_FLUSH);
        var all = new ByteArrayOutputStream();
        IntStream.range(0, 3000).forEach(i -> all.write(block, 0, length));
        deflater.finish();
        all.write(block, 0, deflater.deflate(block));
        deflater.end();
        return all.toByteArray();
    }

    private static String rows(String header, int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("|", header + "|", ""));
    }

    private void resize(String file, long megabytes) throws IOException {
        try (var sparse = new RandomAccessFile(desk.study().resolve(file).toFile(), "rw")) {
            sparse.setLength(megabytes * MEGABYTE);
        }
    }

    private static void assertRefused(Path study, String... messages) throws IOException, InterruptedException {
        Desk.Outcome check = run(List.of("check", study.toString()));
        assertThat(check.out()).contains(messages);
        assertThat(check.exit()).as(check.out()).isEqualTo(2);
    }

    /** Both of the program's streams come as its output. */
    private static Desk.Outcome run(List<String> args) throws IOException, InterruptedException {
        var command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx256m"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(args);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Desk.Outcome(process.waitFor(), output, "");
    }
}

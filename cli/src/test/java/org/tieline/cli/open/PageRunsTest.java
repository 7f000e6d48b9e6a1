package org.tieline.cli.open;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.cli.open.work.RunSupervisor;

/** Runs in their own processes, from their start to their results or their end. */
class PageRunsTest {
    /** It takes minutes on six-countries. */
    private static final String LONG_RUN = "method=mono-column&tolerance=1e-8";

    @TempDir
    Path folder;

    private static List<ProcessHandle> workers() {
        return ProcessHandle.current()
                .children()
                .filter(child -> child.info().command().orElse("").contains("java"))
                .toList();
    }

    private static Map<String, byte[]> unzipped(Visitor.Seen download) throws IOException {
        var files = new TreeMap<String, byte[]>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(download.bytes()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        return files;
    }

    @Test
    void aRunGivesThePapersCostAndKeepsPublicAndPrivateFilesApart() throws Exception {
        try (var page = new Visitor(folder)) {
            String study = page.post("examples/central-america", "").next();
            String run = page.post(study + "/runs", "method=stabilized&tolerance=1e-8")
                    .next();
            // The cost is that of an independent program.
            assertThat(page.await(run, "state converged").words())
                    .contains("Total cost 7,316,630 ", "Public", "Private");

            assertThat(unzipped(page.get(run + "/results/all.zip")).keySet())
                    .contains("summary.json", "prices.csv", "report.html", "results.xlsx")
                    .noneMatch(name -> name.contains("dispatch") || name.contains("areas"));
            Visitor.Seen own = page.get(run + "/results/areas/GU/all.zip");
            assertThat(own.header("Content-Disposition")).endsWith("run-1-GU-private.zip");
            assertThat(unzipped(own).get("dispatch.csv"))
                    .isEqualTo(Files.readAllBytes(folder.resolve("runs/1/results/areas/GU/dispatch.csv")));

            Visitor.Seen report = page.get(run + "/results/report.html");
            assertThat(report.header("Content-Security-Policy"))
                    .contains("sandbox allow-scripts")
                    .doesNotContain("allow-same-origin");
            assertThat(report.header("Referrer-Policy")).isEqualTo("no-referrer");
            for (String outside : List.of(
                    "..%2Frun.json",
                    "areas/%2E%2E/summary.json", "areas/..%2F../run.json", "areas", "areas/summary.json/all.zip")) {
                assertThat(page.get(run + "/results/" + outside).status())
                        .as(outside)
                        .isEqualTo(404);
            }

            byte[] workbook = page.get(study + "/file").bytes();
            page.post(study + "/delete", "").next();
            assertThat(page.get(run + "/study").bytes()).isEqualTo(workbook);

            page.post(run + "/delete", "").next();
            assertThat(folder.resolve("runs/1")).isEmptyDirectory();
            assertThat(page.home.runs().claim())
                    .as("a number is not used twice")
                    .isEqualTo(2);
        }
    }

    @Test
    void aStoppedPolicyIsUsableAndCanBeImprovedAndCompared() throws Exception {
        try (var page = new Visitor(folder)) {
            String study = page.post("examples/late-rains", "").next();
            assertThat(page.get(study).words()).contains("Run a policy");
            page.post(study + "/runs", "job=policy&method=central&simulations=50&risk-weight=0.5")
                    .next();
            page.post("runs/1/stop", "").next();
            String stopped = page.await("runs/1", "state limited").words();
            double mean = Files.readAllLines(folder.resolve("runs/1/results/simulations.csv")).stream()
                            .skip(1)
                            .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[1]))
                            .sum()
                    / 50;
            assertThat(stopped)
                    .contains(
                            "You stopped it",
                            String.format(Locale.ROOT, "Expected cost %,.0f ", mean),
                            "risk-adjusted");
            // What a central policy saves is drawn from every area's data.
            assertThat(folder.resolve("runs/1/results/pooled/policy.bin")).exists();
            assertThat(page.get("runs/1/results/pooled/policy.bin").status()).isEqualTo(404);
            assertThat(unzipped(page.get("runs/1/results/all.zip")).keySet())
                    .noneMatch(name -> name.contains("pooled"));

            assertThat(page.await(page.post("runs/1/resume", "").next(), "state converged")
                            .words())
                    .contains("Goes on from run 1");
            assertThat(page.get("compare?a=1&b=2").words()).contains("run-1", "run-2");
        }
    }

    @Test
    void anInfeasibleRunNamesTheLimitThatIsMissed() throws Exception {
        try (var page = new Visitor(folder)) {
            String study = page.dropTables(
                    "periods.csv", "stage,hours|one,100",
                    "areas.csv", "name|A",
                    "areas/A/demand.csv", "stage,demand_mw|one,10",
                    "areas/A/hydro.csv", "name,max_mw,mw_per_m3s,min_outflow_m3s|Dam,50,1,30",
                    "areas/A/inflows.csv", "stage,Dam|one,5");
            String run = page.post(study + "/runs", "method=stabilized").next();
            assertThat(page.await(run, "state infeasible").words())
                    .contains("Dam")
                    .doesNotContain("Read the report");
            assertThat(page.get(run + "/results/report.html").status()).isEqualTo(404);
        }
    }

    @Test
    void aRunEndsWhenItIsCancelledFromAnyPageOrCrashesOrItsPageCloses() throws Exception {
        try (var other = new Visitor(folder)) {
            List<ProcessHandle> before = workers();
            try (var page = new Visitor(folder)) {
                String start = page.post("examples/six-countries", "").next() + "/runs";
                page.await(page.post(start, LONG_RUN).next(), "state running");
                assertThat(other.get("runs/1").html()).contains("state running");
                assertThat(other.post("runs/1/delete", "").status()).isEqualTo(409);
                other.post("runs/1/cancel", "").next();
                page.await("runs/1", "state cancelled");
                assertThat(workers()).isEqualTo(before);

                page.post(start, LONG_RUN).next();
                while (workers().equals(before)) {
                    assertThat(page.get("runs/2").html()).contains("state running");
                }
                workers().stream().filter(worker -> !before.contains(worker)).forEach(ProcessHandle::destroyForcibly);
                assertThat(page.await("runs/2", "state failed").words()).contains("ended without a result");

                for (int run = 0; run < RunSupervisor.MOST_AT_ONCE; run++) {
                    page.post(start, LONG_RUN).next();
                }
                assertThat(page.post(start, LONG_RUN).words()).contains("At most 3 runs");
            }
            assertThat(workers()).isEqualTo(before);
            assertThat(other.get("runs/3").words()).contains("Cut off", "tieline was closed while this ran");
        }
    }
}

package org.tieline.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.tieline.input.container.StudySource;
import org.tieline.input.read.StudyReader;
import org.tieline.input.write.StudyWriter;
import org.tieline.text.Language;

/** The time and memory that reading takes as a synthetic study's rows grow tenfold, twice. */
final class Reading {
    private static final int REPEATS = 3;
    private static final com.sun.management.ThreadMXBean THREAD =
            (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Reading() {}

    static void run() throws IOException {
        Path work = Files.createTempDirectory("tieline-reading");
        try {
            System.out.println("\n| Form | Rows | Seconds | MB allocated | MB kept |\n|---|--:|--:|--:|--:|");
            for (String form : List.of("folder", "xlsx")) {
                measure(study(work.resolve(form + "-warm-up"), 10_000, form));
                for (int stages : List.of(1_000, 10_000, 100_000)) {
                    String figures = measure(study(work.resolve(form + stages), stages, form));
                    System.out.printf(Locale.ROOT, "| %s | %,d | %s |%n", form, 3 * stages, figures);
                }
            }
        } finally {
            try (Stream<Path> files = Files.walk(work)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    /** One area, with a row for each stage in periods.csv, demand.csv and inflows.csv. */
    private static Path study(Path folder, int stages, String form) throws IOException {
        var random = new Random(1);
        var periods = new StringBuilder("stage,hours\n");
        var demand = new StringBuilder("stage,demand_mw\n");
        var inflows = new StringBuilder("stage,Upper,Lower\n");
        for (int k = 0; k < stages; k++) {
            periods.append("h" + k + ",1\n");
            demand.append("h" + k + "," + random.nextInt(90_000) / 100.0 + "\n");
            inflows.append("h" + k + "," + random.nextInt(9_000) / 100.0 + "," + random.nextInt(50) + "\n");
        }
        Path area = Files.createDirectories(folder.resolve("areas/A"));
        Files.writeString(folder.resolve("areas.csv"), "name\nA\n");
        Files.writeString(folder.resolve("periods.csv"), periods);
        Files.writeString(area.resolve("demand.csv"), demand);
        Files.writeString(area.resolve("hydro.csv"), "name,downstream,mw_per_m3s\nUpper,Lower,1\nLower,,1\n");
        Files.writeString(area.resolve("inflows.csv"), inflows);
        if (form.equals("folder")) {
            return folder;
        }
        Path packed = Path.of(folder + "." + form);
        StudySource source = StudyReader.open(folder);
        StudyWriter.write(source, StudyReader.readAll(source), packed, false, Language.EN);
        return packed;
    }

    /** The least of a few runs. The time is the reading thread's own, which other work on the machine barely moves. */
    @SuppressWarnings("ReachabilityFenceUsage") // it only keeps the study alive while the heap is measured
    private static String measure(Path path) {
        double seconds = Double.MAX_VALUE;
        double allocated = Double.MAX_VALUE;
        double kept = Double.MAX_VALUE;
        for (int run = 0; run < REPEATS; run++) {
            long heap = heapInUse();
            long bytes = THREAD.getCurrentThreadAllocatedBytes();
            long nanos = THREAD.getCurrentThreadCpuTime();
            StudyReader.Contents study = StudyReader.readAll(StudyReader.open(path));
            seconds = Math.min(seconds, (THREAD.getCurrentThreadCpuTime() - nanos) / 1e9);
            allocated = Math.min(allocated, (THREAD.getCurrentThreadAllocatedBytes() - bytes) / 1e6);
            kept = run == 1 ? (heapInUse() - heap) / 1e6 : kept;
            Reference.reachabilityFence(study);
        }
        return String.format(Locale.ROOT, "%.2f | %,.0f | %.1f", seconds, allocated, kept);
    }

    private static long heapInUse() {
        // The serial collector leaves some dead space in place, except in every fourth collection.
        for (int i = 0; i < 4; i++) {
            System.gc();
        }
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}

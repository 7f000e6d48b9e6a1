package org.tieline.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A whole process: what it printed, its wall and processor time, and its peak resident memory, which only Linux tells. */
record Measured(String output, double seconds, double processorSeconds, long peakMb) {
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");
    private static final int POLL_MILLISECONDS = 20;

    static Measured run(Path scratch, Object... command) throws IOException, InterruptedException {
        Path output = scratch.resolve("output.txt");
        long began = System.nanoTime();
        Process process = new ProcessBuilder(
                        Arrays.stream(command).map(Object::toString).toList())
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        long peakKb = 0;
        Duration used = Duration.ZERO;
        while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            peakKb = Math.max(peakKb, peakKb(process));
            used = process.info().totalCpuDuration().orElse(used);
        }
        return new Measured(
                Files.readString(output), (System.nanoTime() - began) / 1e9, used.toMillis() / 1e3, peakKb / 1024);
    }

    private static long peakKb(Process process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return peak.find() ? Long.parseLong(peak.group(1)) : 0;
        } catch (IOException e) {
            return 0;
        }
    }
}

package org.tieline.cli.terminal;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.protocol.policy.PolicyIteration;
import org.tieline.run.policy.PolicyWatcher;
import org.tieline.text.Text;

/** Shows how a run of a policy advances, and carries the user's request to stop. */
public final class PolicyProgress implements PolicyWatcher, AutoCloseable {
    /** Iterations can take milliseconds, so lines are at least this far apart. */
    private static final Duration ON_A_TERMINAL = Duration.ofMillis(100);

    private static final Duration IN_A_LOG = Duration.ofSeconds(2);

    private final LiveLine line;
    private final boolean quiet;
    private final boolean hasRisk;
    private final Duration pause;
    private volatile boolean interrupted;
    private @Nullable Phase shownPhase;
    private long shownNanos;
    private boolean shownIteration;
    private Text latest = Text.of("policyTerminal.learning");

    /** Even a quiet one answers Ctrl-C, or the user would press it again and lose the work. */
    public PolicyProgress(Printer err, boolean quiet, boolean live, boolean hasRisk) {
        line = new LiveLine(err, live);
        this.quiet = quiet;
        this.hasRisk = hasRisk;
        pause = live ? ON_A_TERMINAL : IN_A_LOG;
    }

    @Override
    public synchronized void iterated(PolicyIteration iteration) {
        Double bound = iteration.lowerBound();
        latest = Text.join(
                "  ",
                List.of(
                        Text.of("policyTerminal.iteration", "number", iteration.number()),
                        bound == null
                                ? Text.EMPTY
                                : Text.of("policyTerminal.bound", "risk", hasRisk, "bound", Terminal.number(bound, 0)),
                        Text.of("policyTerminal.sampled", "cost", Terminal.number(iteration.sampledCost(), 0))));
        show(Phase.LEARNING, latest, !shownIteration);
        shownIteration = true;
    }

    @Override
    public synchronized void advanced(Phase phase, int done, int steps) {
        Text share = Terminal.percent(Math.floor(100.0 * done / Math.max(1, steps)) / 100);
        Text task =
                switch (phase) {
                    case LEARNING ->
                        shownIteration ? Text.join("  ", List.of(latest, Text.of("policyTerminal.next"))) : latest;
                    case SIMULATING -> Text.of("policyTerminal.simulating");
                    case ISOLATING -> Text.of("policyTerminal.isolating");
                };
        show(phase, Text.join(" ", List.of(task, share)), phase != shownPhase);
    }

    private void show(Phase phase, Text text, boolean isNews) {
        long now = System.nanoTime();
        if (!quiet && (isNews || now - shownNanos >= pause.toNanos())) {
            line.show(text);
            shownPhase = phase;
            shownNanos = now;
        }
    }

    /** Asks the run to stop learning. Any thread may call it. */
    public synchronized void interrupt() {
        interrupted = true;
        line.note(Text.of("policyTerminal.stopping"));
    }

    @Override
    public boolean isInterrupted() {
        return interrupted;
    }

    @Override
    public synchronized void close() {
        line.clear();
    }
}

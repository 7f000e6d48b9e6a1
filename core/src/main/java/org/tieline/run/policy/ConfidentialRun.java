package org.tieline.run.policy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tieline.api.InputException;
import org.tieline.area.policy.PolicyOperator;
import org.tieline.area.policy.StagedArea;
import org.tieline.coordinator.policy.PolicyCoordinator;
import org.tieline.coordinator.policy.PolicyState;
import org.tieline.protocol.policy.PolicyAnswer;
import org.tieline.protocol.policy.PolicyOutcome;
import org.tieline.protocol.policy.PolicySignal;
import org.tieline.solver.sddp.Workers;
import org.tieline.text.Text;

/** A run of the confidential method: it carries signals to the operators and their answers back, and nothing else. */
final class ConfidentialRun {
    private final PolicyRun run;
    private final PolicyCoordinator coordinator;
    private final Map<String, PolicyOperator> operators = new LinkedHashMap<>();
    private PolicyState state;
    private double secondsBefore;

    ConfidentialRun(PolicyRun run, List<StagedArea> areas, Workers workers) {
        this.run = run;
        coordinator =
                new PolicyCoordinator(run.grid(), run.options(), run.years().size(), workers);
        areas.forEach(area -> operators.put(
                area.name(), new PolicyOperator(area, run.options(), run.years().size(), workers)));
        state = coordinator.start();
    }

    void resume(Function<String, Optional<byte[]>> files) {
        SavedPolicy shared = SavedPolicy.read(files, SavedPolicy.COORDINATOR, run.options(), coordinator.fingerprint());
        secondsBefore = shared.seconds();
        operators.forEach((area, operator) -> {
            SavedPolicy own = SavedPolicy.read(files, SavedPolicy.ofArea(area), run.options(), operator.fingerprint());
            if (own.seconds() != shared.seconds()) {
                throw new InputException(Text.of("stages.savedOtherRun", "file", SavedPolicy.ofArea(area)));
            }
            operator.resume(own.learnt(PolicyOperator.Learnt.class));
        });
        state = coordinator.resume(shared.learnt(PolicyState.Learnt.class));
    }

    FinishedPolicy finish() {
        double learntFor = secondsBefore;
        while (!state.isFinished()) {
            report();
            var answers = new ArrayList<PolicyAnswer>();
            operators
                    .values()
                    .forEach(operator ->
                            answers.add(operator.answer(state.signals().get(answers.size()))));
            learntFor = state.sweep().status() == null ? secondsBefore + run.seconds() : learntFor;
            int known = state.learnt().iterations().size();
            state = coordinator.step(state, answers, run.stop(), learntFor);
            state.learnt().iterations().stream().skip(known).forEach(run.watcher()::iterated);
        }
        PolicyOutcome outcome = coordinator.outcome(state, run.years());
        return run.finished(
                outcome,
                operators.values().stream()
                        .map(operator -> operator.outcome(outcome))
                        .toList(),
                saved(learntFor));
    }

    private void report() {
        int stages = run.grid().timeline().stages().size();
        PolicySignal.Visit visit = state.sweep().visit();
        if (visit.pass() != PolicySignal.Pass.SIMULATION) {
            run.watcher()
                    .advanced(
                            PolicyWatcher.Phase.LEARNING,
                            visit.pass() == PolicySignal.Pass.FORWARD ? visit.stage() : 2 * stages - 1 - visit.stage(),
                            2 * stages);
        } else if (visit.stage() < stages) {
            run.watcher().advanced(PolicyWatcher.Phase.SIMULATING, visit.stage(), stages);
        } else {
            run.watcher().advanced(PolicyWatcher.Phase.ISOLATING, 0, operators.size());
        }
    }

    private Map<String, byte[]> saved(double seconds) {
        var files = new LinkedHashMap<String, byte[]>();
        files.put(
                SavedPolicy.COORDINATOR,
                SavedPolicy.encode(run.options(), coordinator.fingerprint(), seconds, state.learnt()));
        operators.forEach((area, operator) -> files.put(
                SavedPolicy.ofArea(area),
                SavedPolicy.encode(run.options(), operator.fingerprint(), seconds, operator.learnt())));
        return files;
    }
}

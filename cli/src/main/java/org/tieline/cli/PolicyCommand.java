package org.tieline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tieline.api.TielineException;
import org.tieline.cli.command.Exit;
import org.tieline.cli.command.PolicyChoices;
import org.tieline.cli.command.StudyAndResults;
import org.tieline.cli.command.Subcommand;
import org.tieline.cli.terminal.Interrupts;
import org.tieline.cli.terminal.PolicyProgress;
import org.tieline.cli.terminal.PolicyTable;
import org.tieline.cli.terminal.Terminal;
import org.tieline.input.container.FileNames;
import org.tieline.input.container.StudySource;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.protocol.policy.PolicyOutcome;
import org.tieline.results.ResultsTarget;
import org.tieline.results.shared.policy.PolicySummary;
import org.tieline.results.shared.policy.PublicPolicy;
import org.tieline.run.policy.PolicyResults;
import org.tieline.run.policy.PolicyRun;
import org.tieline.run.policy.PolicyStudy;
import org.tieline.run.policy.ResumedResults;
import org.tieline.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "policy",
        sortOptions = false,
        description = {
            "Finds the value of water under uncertain inflows, simulates that policy and writes the results.",
            "Ctrl-C stops the learning, and the policy so far is written. A second Ctrl-C ends at once."
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:converged",
            "1:the program or the solver failed",
            "2:bad usage or bad input",
            "3:the study is infeasible",
            "4:stopped at the time limit, or interrupted: the policy so far is written"
        })
final class PolicyCommand extends Subcommand {
    @Mixin
    private StudyAndResults files = new StudyAndResults();

    @Mixin
    private PolicyChoices choices = new PolicyChoices();

    @Option(
            names = "--resume",
            paramLabel = "RESULTS",
            description = "Go on from an earlier run's results, and take its options as the defaults.")
    private @Nullable Path earlier;

    @Option(names = "--quiet", description = "Show no progress.")
    private boolean quiet;

    @Option(names = "--json", description = "Print summary.json in place of the table.")
    private boolean json;

    @Override
    public Integer call() {
        ResumedResults saved = earlier == null ? null : new ResumedResults(earlier);
        PolicyOptions options = choices.over(saved == null ? PolicyOptions.defaults() : saved.options());
        err().warn(choices.warnings(options));
        StudySource source = files.open();
        PolicyStudy study = PolicyStudy.read(source);
        List<Text> told = study.contents().warnings();
        err().warn(told);
        Path target = files.target(source);
        ResultsTarget.requireReplaceable(target);

        PolicyResults results = runAndWrite(study, options, saved == null ? PolicyRun.AFRESH : saved, target);

        PublicPolicy shared = results.shared();
        err().warn(shared.warnings().stream()
                .filter(warning -> !told.contains(warning))
                .toList());
        err().warn(PolicyTable.bentLimits(results));
        err().warn(shared.earlyStop().stream().toList());
        if (json) {
            out().writer().print(PolicySummary.text(shared));
        } else {
            PolicyTable.print(out(), results);
            out().line(Text.of("policyTerminal.results", "path", target));
        }
        return shared.outcome().status() == PolicyOutcome.Status.CONVERGED ? Exit.OK : Exit.STOPPED;
    }

    /** A first Ctrl-C is held off until the results are written, so that it never costs the work done. */
    private PolicyResults runAndWrite(
            PolicyStudy study, PolicyOptions options, Function<String, Optional<byte[]>> saved, Path target) {
        try (var progress = new PolicyProgress(err(), quiet, Terminal.isInteractive(), options.hasRisk());
                var unused = Interrupts.catching(progress::interrupt)) {
            PolicyResults results = PolicyResults.of(PolicyRun.run(study, options, saved, progress));
            results.writeOrRescue(target, language());
            return results;
        } catch (IOException e) {
            throw new TielineException(Text.of("cli.unwritable", "target", target, "reason", FileNames.reason(e)), e);
        }
    }
}

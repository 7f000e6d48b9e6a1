package org.tieline.run.policy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.api.InputException;
import org.tieline.output.ParallelWrites;
import org.tieline.report.own.policy.OwnPolicyReport;
import org.tieline.report.shared.policy.PolicyReport;
import org.tieline.results.LoneWorkbook;
import org.tieline.results.ResultsFolder;
import org.tieline.results.own.policy.OwnPolicy;
import org.tieline.results.own.policy.OwnPolicyFiles;
import org.tieline.results.shared.policy.PolicyFiles;
import org.tieline.results.shared.policy.PublicPolicy;
import org.tieline.text.Language;
import org.tieline.text.Text;

/**
 * The public results of a policy together with every area's own, as only a run on one machine has them.
 *
 * @param areas in the study's order
 * @param saved as {@link FinishedPolicy#saved}
 */
public record PolicyResults(PublicPolicy shared, List<OwnPolicy> areas, Map<String, byte[]> saved) {
    /** The results of a run that has just ended, which are dated by this machine's clock. */
    public static PolicyResults of(FinishedPolicy policy) {
        OffsetDateTime began = OffsetDateTime.now(ZoneId.systemDefault())
                .minus(Duration.ofMillis(Math.round(1000 * policy.seconds())));
        var shared = new PublicPolicy(
                policy.grid(), policy.options(), policy.outcome(), policy.publicWarnings(), policy.seconds(), began);
        List<OwnPolicy> areas = IntStream.range(0, policy.areas().size())
                .mapToObj(o -> new OwnPolicy(
                        shared, policy.areas().get(o), policy.data().get(o).warnings()))
                .toList();
        return new PolicyResults(shared, areas, policy.saved());
    }

    /**
     * Writes a folder of results whole or not at all, or the public workbook alone if the name ends in .xlsx.
     *
     * @param language of the reports and the workbooks
     * @throws org.tieline.api.InputException if that would replace anything but earlier results
     */
    public void write(Path target, Language language) throws IOException {
        if (LoneWorkbook.isNamedBy(target)) {
            LoneWorkbook.replace(target, out -> PolicyFiles.writeWorkbook(shared, language, out));
            return;
        }
        ResultsFolder.replace(target, (top, folders) -> {
            var parts = new ArrayList<ParallelWrites.Part>();
            parts.add(() -> PolicyFiles.write(shared, PolicyReport.of(shared).html(language), language, top));
            for (OwnPolicy own : areas) {
                parts.add(() -> OwnPolicyFiles.write(
                        own,
                        OwnPolicyReport.of(own).html(language),
                        language,
                        folders.apply(own.outcome().area())));
            }
            saved.forEach((path, bytes) -> parts.add(() -> top.write(path, bytes)));
            ParallelWrites.run(parts, shared.options().threads());
        });
    }

    /**
     * Like {@link #write}, but it does not lose hours of work because the target has changed during the run, as when a
     * spreadsheet has opened one of its files. The results then go to a new folder beside it, which only its owner can open.
     *
     * @throws InputException which says why the target was refused, and where the results are if they could be written
     */
    public void writeOrRescue(Path target, Language language) throws IOException {
        try {
            write(target, language);
        } catch (InputException refusal) {
            Path beside;
            try {
                beside = Files.createTempDirectory(
                        target.toAbsolutePath().normalize().resolveSibling(""), "policy-");
                write(beside, language);
            } catch (IOException | InputException e) {
                throw refusal;
            }
            throw InputException.of(
                    Stream.concat(refusal.texts().stream(), Stream.of(Text.of("policy.rescued", "folder", beside)))
                            .toList());
        }
    }
}

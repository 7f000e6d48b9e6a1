package org.tieline.run.policy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.function.Function;
import org.tieline.api.InputException;
import org.tieline.input.container.FileNames;
import org.tieline.input.schema.Limits;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.results.ResultsFolder;
import org.tieline.results.shared.policy.EarlierPolicy;
import org.tieline.results.shared.policy.PolicySummary;
import org.tieline.text.Text;

/** The results of an earlier run on disk, from which a policy is resumed. It gives their saved files by path. */
public final class ResumedResults implements Function<String, Optional<byte[]>> {
    /** Each file is held in memory whole. */
    private static final Limits.Size MOST = new Limits.Size(1_000_000_000, 0, 0);

    private final Path folder;
    private final PolicyOptions options;

    /**
     * Opens a folder of results.
     *
     * @throws InputException if it is not the top of a policy's
     */
    public ResumedResults(Path folder) {
        this.folder = folder;
        options = EarlierPolicy.read(folder).options();
    }

    /** The options that define its policy and its paths. Its time limit and its threads are the defaults. */
    public PolicyOptions options() {
        return options;
    }

    @Override
    public Optional<byte[]> apply(String path) {
        Path file = ResultsFolder.within(folder, path);
        try {
            // A file that merely cannot be reached must not pass for one that was never saved.
            BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
            if (!found.isRegularFile()) {
                throw PolicySummary.damaged(file);
            }
            MOST.requireBytes(file.toString(), found.size());
            return Optional.of(Files.readAllBytes(file));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw new InputException(Text.of("policy.unreadable", "file", file, "reason", FileNames.reason(e)));
        }
    }
}

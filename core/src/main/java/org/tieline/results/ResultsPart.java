package org.tieline.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tieline.api.InputException;
import org.tieline.input.container.FileNames;
import org.tieline.output.AtomicOutput;
import org.tieline.output.Content;
import org.tieline.output.Destination;
import org.tieline.text.Text;

/**
 * One party's part of a results folder: the public files, or one area's. It is replaced whole or not at all, and the
 * other parties' files are left alone.
 */
public final class ResultsPart {
    /** The hidden folder among an area's results in which its operator keeps its record of a run under way. */
    public static final String RECORD = ".sent";

    private static final String AREAS = "areas";

    private final Path folder;
    private final AtomicOutput.Guard guard;

    private ResultsPart(Path results, Path within, String spared) {
        if (LoneWorkbook.isNamedBy(results)) {
            throw new InputException(Text.of("results.folder.needed", "file", results));
        }
        folder = results.resolve(within);
        guard = new AtomicOutput.Guard() {
            @Override
            public void check(Path root, List<Path> entries) throws IOException {
                ResultsFolder.requireOnlyResults(folder, root, within, entries);
            }

            @Override
            public boolean spares(Path entry) {
                return entry.endsWith(spared);
            }
        };
    }

    public static ResultsPart ofPublic(Path results) {
        return new ResultsPart(results, Path.of(""), AREAS);
    }

    public static ResultsPart ofArea(Path results, String area) {
        return new ResultsPart(results, FileNames.child(Path.of(AREAS), area), RECORD);
    }

    public Path folder() {
        return folder;
    }

    /** Checks, before a run, that this part can be written and would destroy nothing but earlier results. */
    public void requireReplaceable() {
        ResultsFolder.prepare(folder, guard);
    }

    public void replace(Content<Destination> contents) throws IOException {
        requireReplaceable();
        AtomicOutput.writeFolder(
                folder, guard, files -> contents.writeTo(name -> files.create(FileNames.child(Path.of(""), name))));
    }
}

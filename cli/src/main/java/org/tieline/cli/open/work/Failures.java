package org.tieline.cli.open.work;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.tieline.api.TielineException;
import org.tieline.input.container.FileNames;
import org.tieline.run.memory.MemoryCaps;
import org.tieline.text.Text;

/** Puts a failure into words for the page, which never shows a stack trace. */
public final class Failures {
    private Failures() {}

    /** One line for each cause. */
    public static Text explain(Throwable failure) {
        if (failure instanceof TielineException known) {
            return known.text();
        }
        if (failure instanceof OutOfMemoryError) {
            return Text.of("open.failure.memory", "remedy", MemoryCaps.remedy());
        }
        if (failure instanceof UncheckedIOException wrapped) {
            return explain(Objects.requireNonNull(wrapped.getCause()));
        }
        return failure instanceof IOException disk
                ? Text.of("open.failure.disk", "reason", FileNames.reason(disk))
                : Text.of("open.failure.unexpected", "failure", failure);
    }
}

package org.tieline.output;

import java.nio.file.FileSystemException;
import java.nio.file.Path;
import org.tieline.text.Text;
import org.tieline.text.Worded;

/** A path that tieline will not write to. Its text is the reason. */
final class RefusedPath extends FileSystemException implements Worded {
    private static final long serialVersionUID = 1L;

    private final Text reason;

    RefusedPath(Path path, Text reason) {
        super(path.toString(), null, reason.toString());
        this.reason = reason;
    }

    @Override
    public Text text() {
        return reason;
    }
}

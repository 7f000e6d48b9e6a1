package org.tieline.output;

import java.io.IOException;
import java.io.OutputStream;

/** A folder that result files go to, on a disk or anywhere else. */
@FunctionalInterface
public interface Destination {
    /** Opens a new file, which the caller closes. */
    OutputStream create(String fileName) throws IOException;

    /** Writes a new file whole. */
    default void write(String fileName, byte[] contents) throws IOException {
        try (OutputStream out = create(fileName)) {
            out.write(contents);
        }
    }
}

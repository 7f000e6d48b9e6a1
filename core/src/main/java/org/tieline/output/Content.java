package org.tieline.output;

import java.io.IOException;

/** Writes the contents of a file or a folder to a target that the caller has opened. */
@FunctionalInterface
public interface Content<T> {
    void writeTo(T target) throws IOException;
}

package org.tieline.output;

import java.io.IOException;

/** What goes into a file or a folder. */
@FunctionalInterface
public interface Content<T> {
    void writeTo(T target) throws IOException;
}

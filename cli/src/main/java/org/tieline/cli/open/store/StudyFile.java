package org.tieline.cli.open.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A study as one file. A folder becomes a zip, so the paths that a browser sends never name anything on the disk.
 *
 * @param name one name, which every system takes for a file's
 */
public record StudyFile(String name, byte[] bytes) {
    /** Packs a folder's files, by their paths within it. */
    static StudyFile ofFolder(String name, Map<String, byte[]> files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return new StudyFile(name + ".zip", bytes.toByteArray());
    }
}

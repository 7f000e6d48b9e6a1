package org.tieline.cli.open.store;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.tieline.cli.open.http.PageRefusal;
import org.tieline.input.container.FileNames;
import org.tieline.input.schema.Limits;
import org.tieline.results.shared.Json;
import org.tieline.text.Text;

/** What the page sends when a study is dropped: a line of JSON that lists the files, and then their bytes in order. */
public final class StudyUpload {
    /** For all files together. */
    public static final int MOST_BYTES = Limits.FILE_BYTES;

    public static final int MOST_FILES = Limits.FILES;

    private static final int MOST_LIST_BYTES = 5_000_000;
    private static final int LONGEST_PATH = 1_000;

    record Sent(String path, long size) {
        Sent {
            if (path == null || size < 0) {
                throw new IllegalArgumentException("a file needs a path and a size");
            }
        }
    }

    record FileList(List<Sent> files) {
        FileList {
            files = List.copyOf(files);
        }
    }

    private StudyUpload() {}

    public static Text tooLarge() {
        return Text.of("open.upload.tooLarge", "megabytes", MOST_BYTES / 1_000_000, "files", MOST_FILES);
    }

    /** Reads an upload. Its limits are checked before any file's bytes are taken. */
    public static StudyFile read(InputStream body) throws IOException {
        var in = new BufferedInputStream(body);
        List<Sent> list = list(in);
        if (list.isEmpty()) {
            throw new PageRefusal(400, Text.of("open.upload.empty"));
        }
        if (list.size() > MOST_FILES || list.stream().mapToDouble(Sent::size).sum() > MOST_BYTES) {
            throw new PageRefusal(413, tooLarge());
        }
        var files = new TreeMap<String, byte[]>();
        for (Sent file : list) {
            byte[] bytes = in.readNBytes((int) file.size());
            if (bytes.length < file.size() || files.put(checked(file.path()), bytes) != null) {
                throw PageRefusal.malformed();
            }
        }
        if (in.read() >= 0) {
            throw PageRefusal.malformed();
        }
        return asOneFile(files);
    }

    private static List<Sent> list(InputStream in) throws IOException {
        var line = new ByteArrayOutputStream();
        for (int next = in.read(); next != '\n' && next >= 0; next = in.read()) {
            if (line.size() == MOST_LIST_BYTES) {
                throw new PageRefusal(413, tooLarge());
            }
            line.write(next);
        }
        try {
            return Optional.ofNullable(Json.read(line.toByteArray(), FileList.class))
                    .orElseThrow(PageRefusal::malformed)
                    .files();
        } catch (IOException notJson) {
            throw PageRefusal.malformed();
        }
    }

    private static String checked(String path) {
        List<String> names = List.of(path.split("/", -1));
        // macOS keeps a folder's icon in a file whose name ends in a carriage return.
        boolean fit = names.stream().allMatch(name -> FileNames.isName(name) || name.equals("Icon\r"));
        if (!fit || path.length() > LONGEST_PATH) {
            throw badName(path);
        }
        return path;
    }

    private static StudyFile asOneFile(NavigableMap<String, byte[]> files) throws IOException {
        String first = files.firstKey();
        String top = first.replaceFirst("(?s)/.*", "");
        StudyFile study;
        if (files.size() == 1 && top.equals(first)) {
            if (first.toLowerCase(Locale.ROOT).endsWith(".csv")) {
                throw new PageRefusal(400, Text.of("open.upload.oneTable", "name", first));
            }
            study = new StudyFile(first, files.firstEntry().getValue());
        } else if (files.keySet().stream().allMatch(path -> path.startsWith(top + "/"))) {
            var within = new TreeMap<String, byte[]>();
            files.forEach((path, bytes) -> within.put(path.substring(top.length() + 1), bytes));
            study = StudyFile.ofFolder(top, within);
        } else {
            study = StudyFile.ofFolder("study", files);
        }
        if (!FileNames.isName(study.name())) {
            throw badName(top);
        }
        return study;
    }

    private static PageRefusal badName(String path) {
        return new PageRefusal(400, Text.of("open.upload.badName", "name", path));
    }
}

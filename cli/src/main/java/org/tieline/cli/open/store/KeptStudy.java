package org.tieline.cli.open.store;

import com.fasterxml.jackson.annotation.JsonValue;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tieline.input.container.FileNames;

/**
 * A study in the page's list, as in its study.json.
 *
 * @param name that of its file or folder
 * @param link where a {@link Origin#LINKED} study is on the disk, as a URI
 * @param added as 2027-03-31T12:00:00Z
 */
public record KeptStudy(
        int format, String name, Origin origin, @Nullable URI link, String added) {
    /** How a study came to the page. */
    public enum Origin {
        DROPPED,
        EXAMPLE,
        STARTER,
        /** Named on the command line. It is not copied, but read where it is each time. */
        LINKED;

        @Override
        @JsonValue
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public KeptStudy {
        if ((Objects.requireNonNull(origin) == Origin.LINKED) ? link == null : !FileNames.isName(name)) {
            throw new IllegalArgumentException("a study needs a link or the name of a file");
        }
        added = Instant.parse(added).toString();
    }

    static KeptStudy now(String name, Origin origin, @Nullable URI link) {
        return new KeptStudy(
                StoredJson.FORMAT, name, origin, link, Instant.now().toString());
    }

    /** Its name in addresses and on the disk. A file that is dropped again has the same, and replaces its copy. */
    public String id() {
        String identity = origin + "/" + (link == null ? name : link);
        return UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "");
    }

    /** Where to read it, given the folder of the study or of the run that would hold its copy. */
    Path pathIn(Path folder) {
        return link == null ? FileNames.child(folder.resolve("study"), name) : Path.of(link);
    }
}

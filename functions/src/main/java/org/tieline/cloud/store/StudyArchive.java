package org.tieline.cloud.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import software.amazon.awssdk.services.s3.S3Client;

/**
 * Studies' tables, as zips that never change: an upload gets a new version.
 *
 * <p>A run names the versions that it started with. One that is replaced or deleted is therefore not removed, but moved
 * to {@code retired/}, where the bucket's lifecycle rule ends it once no run can need it.
 */
public record StudyArchive(Bucket bucket, String root) {
    private static final String ENDING = ".zip";

    /** The studies' public parts, in the coordinator's bucket. */
    public static StudyArchive ofPublicParts(S3Client s3) {
        return new StudyArchive(Bucket.coordinator(s3), "");
    }

    /** The hosted areas' private parts. */
    public static StudyArchive ofAreaParts(S3Client s3) {
        return new StudyArchive(Bucket.areas(s3), Keys.PRIVATE);
    }

    /**
     * Stores a part and returns its version. The version is random: a hash would let the coordinator test guesses at an
     * area's tables.
     */
    public String put(String study, byte[] zip) {
        String version = UUID.randomUUID().toString();
        bucket.put(key("tables", study, version), zip);
        return version;
    }

    public Optional<byte[]> find(String study, String version) {
        return bucket.find(key("tables", study, version)).or(() -> bucket.find(key("retired", study, version)));
    }

    /**
     * Moves a part to {@code retired/}. It copies before it deletes, so that {@link #find} sees the part throughout.
     */
    public void retire(String study, String version) {
        bucket.find(key("tables", study, version)).ifPresent(zip -> {
            bucket.put(key("retired", study, version), zip);
            bucket.delete(key("tables", study, version));
        });
    }

    /** The versions that were stored before that time, and are not retired. */
    public List<String> storedBefore(String study, Instant time) {
        String prefix = prefix("tables", study);
        return bucket.list(prefix).stream()
                .filter(object ->
                        object.key().endsWith(ENDING) && object.lastModified().isBefore(time))
                .map(object ->
                        object.key().substring(prefix.length(), object.key().length() - ENDING.length()))
                .toList();
    }

    private String key(String folder, String study, String version) {
        return prefix(folder, study) + version + ENDING;
    }

    private String prefix(String folder, String study) {
        return root + folder + "/" + study + "/versions/";
    }
}

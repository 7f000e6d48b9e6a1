package org.tieline.run.policy;

import java.util.Optional;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.tieline.api.InputException;
import org.tieline.api.TielineException;
import org.tieline.protocol.Wire;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.text.Text;

/**
 * One party's file of a saved policy: {@link Wire} bytes of a header that says what it fits, and of what the party has
 * learnt.
 *
 * @param terms the options that a policy depends on
 * @param fingerprint of the party's part of the study
 * @param seconds that the runs so far have learnt for. Files of one run have the same
 * @param checksum of {@code learnt}
 */
record SavedPolicy(int format, Terms terms, int fingerprint, double seconds, long checksum, byte[] learnt) {
    static final int FORMAT = 1;

    static final String POOLED = "pooled/policy.bin";
    static final String COORDINATOR = "policy.bin";

    record Terms(double riskWeight, double riskTail, boolean persistent, long seed) {
        static Terms of(PolicyOptions options) {
            return new Terms(
                    options.hasRisk() ? options.riskWeight() : 0,
                    options.hasRisk() ? options.riskTail() : 1,
                    options.persistent(),
                    options.seed());
        }
    }

    static String ofArea(String area) {
        return "areas/" + area + "/policy.bin";
    }

    static byte[] encode(PolicyOptions options, int fingerprint, double seconds, Record learnt) {
        byte[] bytes = Wire.encode(learnt);
        return Wire.encode(new SavedPolicy(FORMAT, Terms.of(options), fingerprint, seconds, checksum(bytes), bytes));
    }

    /** @throws InputException if the file is missing or damaged, or is of another study or other options */
    static SavedPolicy read(
            Function<String, Optional<byte[]>> files, String path, PolicyOptions options, int fingerprint) {
        byte[] bytes =
                files.apply(path).orElseThrow(() -> new InputException(Text.of("stages.savedMissing", "file", path)));
        SavedPolicy saved;
        try {
            saved = Wire.decode(bytes, SavedPolicy.class);
        } catch (TielineException e) {
            throw new InputException(Text.of("stages.savedDamaged", "file", path));
        }
        if (saved != null && saved.format > FORMAT) {
            throw new InputException(Text.of("stages.savedNewer", "file", path, "format", saved.format));
        }
        if (saved == null || saved.learnt == null || saved.checksum != checksum(saved.learnt)) {
            throw new InputException(Text.of("stages.savedDamaged", "file", path));
        }
        if (!Terms.of(options).equals(saved.terms)) {
            throw new InputException(Text.of("stages.savedOtherOptions", "file", path));
        }
        if (saved.fingerprint != fingerprint) {
            throw new InputException(Text.of("stages.savedOtherStudy", "file", path));
        }
        return saved;
    }

    <T> T learnt(Class<T> type) {
        return Wire.decode(learnt, type);
    }

    private static long checksum(byte[] bytes) {
        var crc = new CRC32();
        crc.update(bytes);
        return crc.getValue();
    }
}

package org.tieline.cloud.runs;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.YearMonth;
import java.util.HexFormat;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Ids of studies and runs. A run's id is its study's, an underscore and a suffix, so that an IAM policy on a path can
 * be limited to one study.
 */
public final class Ids {

    private static final String STUDY_FORM = "[a-z0-9][a-z0-9-]{0,47}";
    private static final Pattern STUDY = Pattern.compile(STUDY_FORM);
    private static final Pattern RUN = Pattern.compile(STUDY_FORM + "_[a-f0-9-]{1,16}");

    private Ids() {}

    public static boolean isStudy(String id) {
        return STUDY.matcher(id).matches();
    }

    public static boolean isRun(String id) {
        return RUN.matcher(id).matches();
    }

    public static String newStudy() {
        return digest(UUID.randomUUID().toString()).substring(0, 12);
    }

    /** The id of a run that is started with an idempotency key. The same key gives the same id. */
    public static String run(String study, String idempotencyKey) {
        return study + "_" + digest(idempotencyKey).substring(0, 12);
    }

    public static String monthlyRun(String study, YearMonth month) {
        return study + "_" + month;
    }

    /** The name of the execution that takes a run on from an exchange. */
    public static String execution(String run, int exchange) {
        return run + "_" + exchange;
    }

    public static String runOf(String execution) {
        return execution.substring(0, Math.max(0, execution.lastIndexOf('_')));
    }

    public static String digest(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}

package org.tieline.cloud.api;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.tieline.api.InputException;
import org.tieline.cloud.store.Bucket;
import org.tieline.cloud.store.Keys;
import org.tieline.input.schema.Limits;
import org.tieline.text.Text;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.presigner.S3Presigner;

/** Bodies too large for a request: the caller puts one in S3 through a signed link, and names it in {@code ?upload=}. */
@Singleton
final class Uploads {
    private static final Duration LINK_LIFE = Duration.ofMinutes(15);
    private static final Pattern ID = Pattern.compile("[a-f0-9-]{36}");

    record Upload(String upload, String url) {}

    private final Bucket bucket;
    private final S3Presigner presigner;

    Uploads(S3Client s3, S3Presigner presigner) {
        bucket = Bucket.areas(s3);
        this.presigner = presigner;
    }

    /** Makes a signed link for one upload. It is signed for the stated length, so S3 takes nothing longer. */
    Response create(ApiRequest request) {
        double bytes = JsonBody.parse(request.body(), List.of("bytes"))
                .number("bytes")
                .filter(length -> length >= 1 && length == Math.rint(length))
                .orElseThrow(() -> Refusal.badRequest(Text.of("api.badBytes")));
        requireWithinLimit(bytes);
        String id = UUID.randomUUID().toString();
        var link = presigner.presignPutObject(sign -> sign.signatureDuration(LINK_LIFE)
                .putObjectRequest(
                        put -> put.bucket(bucket.name()).key(Keys.upload(id)).contentLength((long) bytes)));
        return new Response(201, new Upload(id, link.url().toString()));
    }

    /** Hands a route its body. An upload is deleted once it is taken or refused, but kept for a retry after a fault. */
    Response withBody(ApiRequest request, Function<byte[], Response> route) {
        Optional<String> upload = request.query("upload");
        if (upload.isEmpty()) {
            return route.apply(request.body());
        }
        String key = Keys.upload(upload.get());
        byte[] body = upload.filter(ID.asMatchPredicate())
                .flatMap(id -> bucket.find(key, Limits.FILE_BYTES + 1))
                .orElseThrow(() -> Refusal.notFound(Text.of("api.noUpload", "upload", upload.get())));
        Response response;
        try {
            requireWithinLimit(body.length);
            response = route.apply(body);
        } catch (Refusal | InputException e) {
            bucket.delete(key);
            throw e;
        }
        bucket.delete(key);
        return response;
    }

    private static void requireWithinLimit(double bytes) {
        if (bytes > Limits.FILE_BYTES) {
            throw Refusal.tooLarge(Text.of("api.uploadTooLarge", "most", Limits.FILE_BYTES));
        }
    }
}

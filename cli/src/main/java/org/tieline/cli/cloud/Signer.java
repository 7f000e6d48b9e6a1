package org.tieline.cli.cloud;

import java.net.URI;
import java.net.http.HttpRequest;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tieline.api.InputException;
import org.tieline.text.Text;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.http.ContentStreamProvider;
import software.amazon.awssdk.http.SdkHttpMethod;
import software.amazon.awssdk.http.SdkHttpRequest;
import software.amazon.awssdk.http.auth.aws.signer.AwsV4HttpSigner;
import software.amazon.awssdk.regions.providers.DefaultAwsRegionProviderChain;

/** Signs requests to API Gateway. */
final class Signer {
    private static final Pattern GATEWAY = Pattern.compile("[^.]+\\.execute-api\\.([a-z0-9-]+)\\..+");

    private final Credentials credentials = new Credentials();
    private final String region;

    Signer(URI api) {
        Matcher host = GATEWAY.matcher(api.getHost());
        try {
            region = host.matches()
                    ? host.group(1)
                    : new DefaultAwsRegionProviderChain().getRegion().id();
        } catch (SdkException e) {
            throw new InputException(Text.of("cloud.noRegion"));
        }
    }

    HttpRequest.Builder sign(String method, URI uri, Map<String, String> headers, byte[] body) {
        SdkHttpRequest.Builder plain =
                SdkHttpRequest.builder().method(SdkHttpMethod.fromValue(method)).uri(uri);
        headers.forEach(plain::putHeader);
        SdkHttpRequest signed = AwsV4HttpSigner.create()
                .sign(sign -> sign.identity(credentials.resolve())
                        .request(plain.build())
                        .payload(ContentStreamProvider.fromByteArrayUnsafe(body))
                        .putProperty(AwsV4HttpSigner.SERVICE_SIGNING_NAME, "execute-api")
                        .putProperty(AwsV4HttpSigner.REGION_NAME, region))
                .request();
        var request = HttpRequest.newBuilder(uri).method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        signed.forEachHeader((name, values) -> {
            if (!name.equalsIgnoreCase("Host")) {
                request.header(name, String.join(",", values));
            }
        });
        return request;
    }
}

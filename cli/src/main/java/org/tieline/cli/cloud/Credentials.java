package org.tieline.cli.cloud;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.api.InputException;
import org.tieline.text.BadArgument;
import org.tieline.text.Text;
import org.tieline.text.Worded;
import software.amazon.awssdk.auth.credentials.AwsCredentials;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.auth.credentials.ContainerCredentialsProvider;
import software.amazon.awssdk.auth.credentials.DefaultCredentialsProvider;
import software.amazon.awssdk.auth.credentials.EnvironmentVariableCredentialsProvider;
import software.amazon.awssdk.auth.credentials.ProfileCredentialsProvider;
import software.amazon.awssdk.auth.credentials.WebIdentityTokenFileCredentialsProvider;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.profiles.ProfileFile;
import software.amazon.awssdk.profiles.ProfileFileSystemSetting;

/** The usual AWS credentials: variables, a profile, "aws login", single sign-on or a role. */
final class Credentials {
    private static final int CAUSES_SHOWN = 3;

    private final AwsCredentialsProvider chain =
            DefaultCredentialsProvider.builder().build();

    AwsCredentials resolve() {
        try {
            return chain.resolveCredentials();
        } catch (SdkException e) {
            Text causes = causes();
            throw new InputException(Text.of(
                    "cloud.noCredentials", "causes", causes.toString().isEmpty() ? Text.of("cloud.logIn") : causes));
        }
    }

    /**
     * Why no credentials were found. The SDK's own message buries the cause among all the sources that it tried, so
     * each source that is configured is asked again for its own.
     */
    private static Text causes() {
        return Stream.of(
                        ifSet(
                                EnvironmentVariableCredentialsProvider::create,
                                "AWS_ACCESS_KEY_ID",
                                "AWS_SECRET_ACCESS_KEY"),
                        ifSet(WebIdentityTokenFileCredentialsProvider::create, "AWS_WEB_IDENTITY_TOKEN_FILE"),
                        ofProfile(),
                        ifSet(
                                ContainerCredentialsProvider::create,
                                "AWS_CONTAINER_CREDENTIALS_RELATIVE_URI",
                                "AWS_CONTAINER_CREDENTIALS_FULL_URI"))
                .flatMap(Optional::stream)
                .reduce(Text.EMPTY, Text::sentences);
    }

    private static Optional<Text> ifSet(Supplier<AwsCredentialsProvider> source, String... variables) {
        return Stream.of(variables)
                .filter(variable -> !System.getenv().getOrDefault(variable, "").isBlank())
                .findFirst()
                .flatMap(variable -> failure(
                        Text.of("cloud.fromVariable", "variable", variable),
                        () -> source.get().resolveCredentials()));
    }

    private static Optional<Text> ofProfile() {
        String name = ProfileFileSystemSetting.AWS_PROFILE.getStringValueOrThrow();
        return failure(Text.of("cloud.profile", "name", name), () -> {
            if (ProfileFile.defaultProfileFile().profile(name).isPresent()) {
                try (var profile = ProfileCredentialsProvider.create(name)) {
                    profile.resolveCredentials();
                }
            } else if (!name.equals("default")) {
                throw new BadArgument(Text.of("cloud.noSuchProfile"));
            }
        });
    }

    private static Optional<Text> failure(Text source, Runnable attempt) {
        try {
            attempt.run();
            return Optional.empty();
        } catch (RuntimeException e) {
            return Optional.of(Text.of(
                    "cloud.credentialsFailed",
                    "source",
                    source,
                    "cause",
                    e instanceof Worded worded ? worded.text() : words(e)));
        }
    }

    /** The messages of a failure and of its causes, on one line. */
    private static String words(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(CAUSES_SHOWN)
                .flatMap(cause -> Stream.ofNullable(cause.getMessage()))
                .map(message -> message.strip().replaceAll("\\s+", " ").replaceFirst("\\.$", ""))
                .distinct()
                .collect(Collectors.joining(": "));
    }
}

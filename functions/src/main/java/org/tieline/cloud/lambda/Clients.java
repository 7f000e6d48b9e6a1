package org.tieline.cloud.lambda;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import java.time.Duration;
import software.amazon.awssdk.auth.credentials.EnvironmentVariableCredentialsProvider;
import software.amazon.awssdk.awscore.client.builder.AwsClientBuilder;
import software.amazon.awssdk.awscore.client.builder.AwsSyncClientBuilder;
import software.amazon.awssdk.enhanced.dynamodb.DynamoDbEnhancedClient;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.presigner.S3Presigner;
import software.amazon.awssdk.services.sfn.SfnClient;

/** The AWS clients. Each is made at its first use, so that a cold start pays only for those that it needs. */
final class Clients {
    @Produces
    @ApplicationScoped
    S3Client s3() {
        return build(S3Client.builder());
    }

    @Produces
    @ApplicationScoped
    S3Presigner presigner() {
        return S3Presigner.builder()
                .region(region())
                .credentialsProvider(EnvironmentVariableCredentialsProvider.create())
                .build();
    }

    @Produces
    @ApplicationScoped
    DynamoDbEnhancedClient dynamoDb() {
        return DynamoDbEnhancedClient.builder()
                .dynamoDbClient(build(DynamoDbClient.builder()))
                .build();
    }

    @Produces
    @ApplicationScoped
    SfnClient stepFunctions() {
        return build(SfnClient.builder());
    }

    private static <B extends AwsClientBuilder<B, C> & AwsSyncClientBuilder<B, C>, C> C build(B builder) {
        return builder.region(region())
                .credentialsProvider(EnvironmentVariableCredentialsProvider.create())
                .httpClientBuilder(UrlConnectionHttpClient.builder().socketTimeout(Duration.ofSeconds(20)))
                .build();
    }

    private static Region region() {
        return Region.of(Environment.get("AWS_REGION"));
    }
}

package org.tieline.cloud.api;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestHandler;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPResponse;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.Map;
import org.tieline.api.InputException;
import org.tieline.cloud.lambda.Log;
import org.tieline.cloud.runs.Ids;
import org.tieline.results.shared.Json;
import org.tieline.text.Text;
import software.amazon.awssdk.core.exception.SdkException;

/** Routes requests, and turns every failure into JSON. */
@Named("api")
@Singleton
public final class ApiHandler implements RequestHandler<APIGatewayV2HTTPEvent, APIGatewayV2HTTPResponse> {
    private final Uploads uploads;
    private final StudyRoutes studies;
    private final TableRoutes tables;
    private final StartRoute start;
    private final RunRoutes runs;
    private final ResultRoutes results;
    private final MessageRoutes messages;

    ApiHandler(
            Uploads uploads,
            StudyRoutes studies,
            TableRoutes tables,
            StartRoute start,
            RunRoutes runs,
            ResultRoutes results,
            MessageRoutes messages) {
        this.uploads = uploads;
        this.studies = studies;
        this.tables = tables;
        this.start = start;
        this.runs = runs;
        this.results = results;
        this.messages = messages;
    }

    @Override
    public APIGatewayV2HTTPResponse handleRequest(APIGatewayV2HTTPEvent event, Context context) {
        Log.begin(context);
        var request = new ApiRequest(event);
        Response response;
        try {
            response = route(event.getRouteKey(), request);
        } catch (RuntimeException e) {
            response = refusalFor(e, context).response(request.language());
        }
        Log.info(event.getRouteKey() + " " + response.status());
        return APIGatewayV2HTTPResponse.builder()
                .withStatusCode(response.status())
                .withHeaders(Map.of("Content-Type", "application/json", "Cache-Control", "no-store"))
                .withBody(Json.text(response.body()))
                .build();
    }

    private static Refusal refusalFor(RuntimeException failure, Context context) {
        if (failure instanceof Refusal refusal) {
            return refusal;
        }
        if (failure instanceof InputException input) {
            return Refusal.invalid(input.texts());
        }
        Log.failure("the request failed", failure);
        return failure instanceof SdkException ? Refusal.unavailable() : Refusal.fault(context.getAwsRequestId());
    }

    private Response route(String route, ApiRequest request) {
        return switch (route) {
            case "POST /uploads" -> uploads.create(request);
            case "POST /studies" -> tables.putStudy(Ids.newStudy(), request);
            case "GET /studies" -> studies.list(request);
            case "GET /studies/{id}" -> studies.get(request);
            case "PUT /studies/{id}" -> tables.putStudy(request.id(), request);
            case "DELETE /studies/{id}" -> tables.deleteStudy(request);
            case "PUT /studies/{id}/schedule" -> studies.schedule(request);
            case "DELETE /studies/{id}/schedule" -> studies.unschedule(request);
            case "POST /studies/{id}/runs" -> start.start(request);
            case "GET /runs" -> runs.list(request);
            case "GET /runs/{id}" -> runs.get(request);
            case "POST /runs/{id}/cancel" -> runs.cancel(request);
            case "GET /runs/{id}/results" -> results.ofRun(request);
            case "PUT /areas/{area}/studies/{id}" -> tables.putArea(request);
            case "GET /areas/{area}/runs/{id}/results" -> results.ofArea(request);
            case "GET /areas/{area}/runs" -> messages.running(request);
            case "GET /areas/{area}/runs/{id}/request" -> messages.request(request);
            case "PUT /areas/{area}/runs/{id}/reply" -> messages.reply(request);
            default -> throw Refusal.notFound(Text.of("api.noRoute", "route", route));
        };
    }
}

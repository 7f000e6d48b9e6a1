package org.tieline.cloud.api;

import java.util.List;
import org.tieline.text.Language;
import org.tieline.text.Text;

/** Ends a request with a 4xx. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The most problems to list in a response, which Lambda limits to 6 MB. */
    private static final int MOST_PROBLEMS = 500;

    private final int status;
    private final String code;
    private final Text message;
    private final transient List<Text> problems;

    private Refusal(int status, String code, Text message, List<Text> problems) {
        super(message.toString());
        this.status = status;
        this.code = code;
        this.message = message;
        this.problems = problems.stream().limit(MOST_PROBLEMS).toList();
    }

    static Refusal badRequest(Text message) {
        return new Refusal(400, "bad-request", message, List.of());
    }

    static Refusal notFound(Text message) {
        return new Refusal(404, "not-found", message, List.of());
    }

    static Refusal conflict(Text message) {
        return conflict(message, List.of());
    }

    static Refusal conflict(Text message, List<Text> problems) {
        return new Refusal(409, "conflict", message, problems);
    }

    static Refusal ownStack(String area) {
        return new Refusal(409, "own-stack", Text.of("api.ownStack", "area", area), List.of());
    }

    static Refusal tooLarge(Text message) {
        return new Refusal(413, "too-large", message, List.of());
    }

    static Refusal invalid(List<Text> problems) {
        return new Refusal(422, "invalid", Text.of("api.invalid", "count", problems.size()), problems);
    }

    static Refusal unavailable() {
        return new Refusal(503, "unavailable", Text.of("api.unavailable"), List.of());
    }

    static Refusal fault(String request) {
        return new Refusal(500, "fault", Text.of("api.fault", "request", request), List.of());
    }

    Response response(Language language) {
        return Response.error(status, code, message.in(language), Text.in(language, problems));
    }
}

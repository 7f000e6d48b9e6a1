package org.tieline.cloud.api;

import java.util.List;

/** A status, and a body that becomes JSON. */
record Response(int status, Record body) {
    /** The body of every 4xx and 5xx. */
    record Problem(String error, String message, List<String> problems) {}

    static Response ok(Record body) {
        return new Response(200, body);
    }

    static Response error(int status, String code, String message, List<String> problems) {
        return new Response(status, new Problem(code, message, problems));
    }
}

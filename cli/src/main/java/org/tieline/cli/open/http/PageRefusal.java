package org.tieline.cli.open.http;

import org.tieline.api.TielineException;
import org.tieline.text.Text;

/** A request that is not carried out, with the HTTP status that says why. */
public final class PageRefusal extends TielineException {
    private static final long serialVersionUID = 1L;

    private final int status;

    public PageRefusal(int status, Text reason) {
        super(reason);
        this.status = status;
    }

    public static PageRefusal notFound() {
        return new PageRefusal(404, Text.of("open.refusal.notFound"));
    }

    /** For a request that the page itself never sends. */
    public static PageRefusal malformed() {
        return new PageRefusal(400, Text.of("open.refusal.malformed"));
    }

    public int status() {
        return status;
    }
}

package org.tieline.api;

/** No plan meets all of the study's limits. */
public final class InfeasibleException extends TielineException {
    private static final long serialVersionUID = 1L;

    public InfeasibleException(String message) {
        super(message);
    }
}

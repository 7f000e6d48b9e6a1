package org.tieline.api;

/** A failure whose message is written for the user. This class itself means that the solver or an area failed. */
public class TielineException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public TielineException(String message) {
        super(message);
    }

    public TielineException(String message, Throwable cause) {
        super(message, cause);
    }
}

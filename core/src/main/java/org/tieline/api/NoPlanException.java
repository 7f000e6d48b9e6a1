package org.tieline.api;

import org.tieline.text.Text;

/** A run stopped before it knew any feasible plan. That can happen only where an area cannot run alone, or under a load flow or a corridor. */
public final class NoPlanException extends TielineException {
    private static final long serialVersionUID = 1L;

    public NoPlanException(String message) {
        super(message);
    }

    public NoPlanException(Text text) {
        super(text);
    }
}

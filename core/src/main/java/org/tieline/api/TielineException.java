package org.tieline.api;

import org.tieline.text.Text;
import org.tieline.text.Worded;

/** A failure whose message is written for the user. This class itself means that the solver or an area failed. */
public class TielineException extends RuntimeException implements Worded {
    private static final long serialVersionUID = 1L;

    private final Text text;

    public TielineException(String message) {
        super(message);
        this.text = Text.literal(String.valueOf(message));
    }

    public TielineException(String message, Throwable cause) {
        super(message, cause);
        this.text = Text.literal(String.valueOf(message));
    }

    public TielineException(Text text) {
        super(text.toString());
        this.text = text;
    }

    public TielineException(Text text, Throwable cause) {
        super(text.toString(), cause);
        this.text = text;
    }

    @Override
    public Text text() {
        return text;
    }
}

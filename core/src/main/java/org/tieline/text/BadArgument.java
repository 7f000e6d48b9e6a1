package org.tieline.text;

/** An illegal argument that may have come from a user, who is then told why. */
public final class BadArgument extends IllegalArgumentException implements Worded {
    private static final long serialVersionUID = 1L;

    private final Text text;

    public BadArgument(Text text) {
        super(text.toString());
        this.text = text;
    }

    @Override
    public Text text() {
        return text;
    }
}

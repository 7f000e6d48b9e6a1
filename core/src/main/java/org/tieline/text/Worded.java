package org.tieline.text;

/** A failure whose message is written for the user, in each language. */
public interface Worded {
    /** The message, for any of tieline's languages. {@code getMessage} is its English. */
    Text text();

    /** A failure's message. One that comes from Java, a library or the system stays in the words that it has. */
    static Text messageOf(Throwable failure) {
        return failure instanceof Worded worded ? worded.text() : Text.literal(String.valueOf(failure.getMessage()));
    }
}

package org.tieline.api;

import java.util.List;

/** The study, or another file or folder that the user named, cannot be used. */
public final class InputException extends TielineException {
    private static final long serialVersionUID = 1L;

    private final List<String> problems;

    public InputException(List<String> problems) {
        super(String.join("\n", problems));
        this.problems = List.copyOf(problems);
    }

    public InputException(String problem) {
        this(List.of(problem));
    }

    /** One sentence for each problem, naming its place and its cause. */
    public List<String> problems() {
        return problems;
    }
}

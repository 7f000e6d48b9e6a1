package org.tieline.api;

import java.util.List;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** The study, or another file or folder that the user named, cannot be used. */
public final class InputException extends TielineException {
    private static final long serialVersionUID = 1L;

    private final List<String> problems;

    public InputException(List<String> problems) {
        super(Text.join("\n", Text.behind(problems)));
        this.problems = Text.english(Text.behind(problems));
    }

    public InputException(String problem) {
        this(List.of(problem));
    }

    public InputException(Text problem) {
        this(Text.english(List.of(problem)));
    }

    public InputException(Place place, Problem problem) {
        this(problem.at(place).text());
    }

    public static InputException of(List<Text> problems) {
        return new InputException(Text.english(problems));
    }

    /** The {@link #problems}, for any of tieline's languages. */
    public List<Text> texts() {
        return Text.behind(problems);
    }

    /** One sentence for each problem, naming its place and its cause. */
    public List<String> problems() {
        return problems;
    }
}

package org.tieline.input.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Finds a name among known ones: as written, or else in another case or spacing where only one fits. */
public final class NameIndex {
    public static final int NONE = -1;

    private static final int FEW = 8;

    /**
     * The most names among which a near one is sought. With more, the search would keep the user waiting for the
     * errors.
     */
    private static final int MOST_COMPARED = 20_000;

    private final List<String> names;
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();

    public NameIndex(List<String> names) {
        this.names = names;
        for (int i = 0; i < names.size(); i++) {
            exact.putIfAbsent(names.get(i), i);
        }
        exact.remove("");
    }

    public List<String> names() {
        return names;
    }

    /** The name's index, or {@link #NONE}. */
    public int find(String name) {
        Integer index = exact.get(name);
        if (index != null || name.isEmpty()) {
            return index == null ? NONE : index;
        }
        if (loose.isEmpty()) {
            exact.forEach((known, i) -> loose.merge(Spelling.loose(known), i, (first, second) -> NONE));
        }
        index = loose.get(Spelling.loose(name));
        // A data frame writes 1953 as 1953.0 in a column that has blanks.
        return index != null ? index : exact.getOrDefault(name.replaceFirst("^(\\d+)[.,]0$", "$1"), NONE);
    }

    /** A remedy for a name that was not found, to follow the sentence that says so. */
    public Problem hint(Problem unknown, String name) {
        List<String> known = names.stream().filter(n -> !n.isEmpty()).distinct().toList();
        for (String candidate : known) {
            if (candidate.startsWith("0") && candidate.replaceFirst("^0+", "").equals(name)) {
                return unknown.advising(Text.of("cells.droppedZeros", "name", candidate));
            }
        }
        return Spelling.nearest(name, known.size() > MOST_COMPARED ? List.of() : known)
                .map(near -> unknown.advising(Spelling.didYouMean(Spelling.shorten(near))))
                .orElseGet(() -> known.isEmpty()
                        ? unknown.because(Text.of("cells.hasNone", "cause", unknown.cause()))
                        : unknown.advising(
                                Text.of("cells.useOneOf", "names", Spelling.some(known, FEW, Spelling::shorten))));
    }
}

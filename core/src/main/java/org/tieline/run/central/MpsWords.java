package org.tieline.run.central;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns users' names into words that any solver reads: short, in ASCII, and different for different names. */
final class MpsWords {
    /**
     * The longest word. A row's or column's name has up to five words, and CLP reads no name of 160 characters or more.
     */
    private static final int LONGEST = 24;

    /**
     * The length to which a name is shortened, which leaves room for the number that tells two shortened names apart.
     */
    private static final int LONGEST_STEM = 18;

    private static final int LONGEST_IN_KEY = 150;

    private final Map<String, String> words = new HashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private final List<String> key = new ArrayList<>();

    String of(String name) {
        return words.computeIfAbsent(name, this::coin);
    }

    /** MPS comment lines that give the full name behind each word that has lost more than accents and spaces. */
    List<String> key() {
        return key;
    }

    private String coin(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replace(' ', '_');
        String word = plain.replaceAll("[^A-Za-z0-9-]", "_");
        if (word.isEmpty() || word.length() > LONGEST || uses.putIfAbsent(word, 1) != null) {
            String stem = word.substring(0, Math.min(LONGEST_STEM, word.length())) + "~";
            word = stem + uses.merge(stem, 1, Integer::sum);
        }
        if (!word.equals(plain)) {
            var line = new StringBuilder("* " + word + " = ");
            name.codePoints()
                    .limit(LONGEST_IN_KEY)
                    .forEach(c -> line.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
            key.add(line.toString());
        }
        return word;
    }
}

package org.tieline.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the bundles' keys in the product's code, templates and scripts. */
final class KeyUses {
    private static final Pattern KEY = Pattern.compile("[\"']([a-z][A-Za-z]*)\\.([\\w.-]*)[\"']");
    private static final Pattern FILE_ENDING =
            Pattern.compile("csv|json|html|xlsx|txt|js|css|zip|jte|lp|mps|md|cbor|bin");
    private static final Pattern CALL_OF_TEXT = Pattern.compile("\\bText\\.of\\(\\s*$");
    private static final Pattern TOKEN = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)'|//.*|\\S");

    /**
     * A key in the code. One that ends in a dot stands for all keys that start so.
     *
     * @param names the names of the arguments, where the key is the first argument of a call
     */
    record Use(String file, String key, Optional<Set<String>> names) {
        boolean covers(String other) {
            return key.endsWith(".") ? other.startsWith(key) : other.equals(key);
        }
    }

    private KeyUses() {}

    static List<Use> inProduct(Set<String> bundles) throws IOException {
        var uses = new ArrayList<Use>();
        for (String module : List.of("core", "cli", "functions")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main"))) {
                for (Path file : files.filter(f -> f.toString().matches(".*\\.(java|jte|js|html)"))
                        .toList()) {
                    uses.addAll(in(file.getFileName().toString(), Files.readString(file), bundles));
                }
            }
        }
        return uses;
    }

    static List<Use> in(String file, String code, Set<String> bundles) {
        var uses = new ArrayList<Use>();
        for (Matcher key = KEY.matcher(code); key.find(); ) {
            String before = code.substring(Math.max(0, key.start() - 80), key.start());
            if (CALL_OF_TEXT.matcher(before).find()
                    || (bundles.contains(key.group(1))
                            && !FILE_ENDING.matcher(key.group(2)).matches())) {
                boolean isCall = file.matches(".*\\.(java|jte)")
                        && before.stripTrailing().endsWith("(");
                uses.add(new Use(
                        file,
                        key.group(1) + "." + key.group(2),
                        isCall ? argumentNames(code, key.end()) : Optional.empty()));
            }
        }
        return uses;
    }

    /** The second, fourth and so on of a call's arguments; empty unless all those are strings. */
    private static Optional<Set<String>> argumentNames(String code, int from) {
        var names = new TreeSet<String>();
        int depth = 0;
        int argument = 0;
        for (Matcher tokens = TOKEN.matcher(code).region(from, code.length()); depth >= 0 && tokens.find(); ) {
            String token = tokens.group();
            if ("([{".contains(token)) {
                depth++;
            } else if (")]}".contains(token)) {
                depth--;
            } else if (depth == 0 && token.equals(",")) {
                argument++;
            } else if (depth == 0 && argument % 2 == 1 && !token.startsWith("//")) {
                if (!token.startsWith("\"")) {
                    return Optional.empty();
                }
                names.add(token.substring(1, token.length() - 1));
            }
        }
        return argument % 2 == 0 ? Optional.of(names) : Optional.empty();
    }
}

package org.tieline.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.text.Language;
import org.tieline.text.Text;

/** The language that the user asks for. It is read before the other arguments, whose errors are told in it. */
final class LanguageOption {
    static final String FLAG = "--lang";
    static final String VARIABLE = "TIELINE_LANG";

    private LanguageOption() {}

    /**
     * The language of the last flag, or else of the variable.
     *
     * @throws InputException if tieline does not have it
     */
    static Optional<Language> asked(String[] args, @Nullable String variable) {
        String flag = null;
        for (int at = 0; at < args.length && !args[at].equals("--"); at++) {
            if (args[at].equals(FLAG) && at + 1 < args.length) {
                flag = args[at + 1];
            } else if (args[at].startsWith(FLAG + "=")) {
                flag = args[at].substring(FLAG.length() + 1);
            }
        }
        if (flag != null) {
            return Optional.of(parse(FLAG, flag));
        }
        return variable == null || variable.isBlank() ? Optional.empty() : Optional.of(parse(VARIABLE, variable));
    }

    private static Language parse(String source, String name) {
        List<String> tags = Stream.of(Language.values()).map(Language::tag).toList();
        return Language.parse(name)
                .orElseThrow(() -> new InputException(
                        Text.of("cli.unknownLanguage", "source", source, "name", name, "languages", Text.or(tags))));
    }
}

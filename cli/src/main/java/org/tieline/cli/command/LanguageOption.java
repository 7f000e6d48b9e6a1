package org.tieline.cli.command;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.text.Language;
import org.tieline.text.Text;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The language that the user asks for. It is read before the other arguments, whose errors are told in it. */
public final class LanguageOption {
    static final String FLAG = "--lang";
    public static final String VARIABLE = "TIELINE_LANG";

    /** Its name in the top command, where the others find it. */
    public static final String MIXIN = "language";
    /** Declared only for the help and the parser. */
    @Option(
            names = FLAG,
            paramLabel = "en|es|pt",
            scope = ScopeType.INHERIT,
            description = "The language of messages, reports and workbooks (default: TIELINE_LANG, or en).")
    @Nullable
    String tag;

    final Optional<Language> asked;

    public LanguageOption(Optional<Language> asked) {
        this.asked = asked;
    }

    /**
     * The language of the last flag, or else of the variable.
     *
     * @throws InputException if tieline does not have it
     */
    public static Optional<Language> asked(String[] args, @Nullable String variable) {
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

        return Language.parse(name)
                .orElseThrow(() -> new InputException(Text.of(
                        "cli.unknownLanguage", "source", source, "name", name, "languages", Text.or(Language.tags()))));
    }
}

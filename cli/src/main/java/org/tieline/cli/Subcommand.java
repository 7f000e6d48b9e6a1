package org.tieline.cli;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.tieline.cli.terminal.Terminal;
import org.tieline.text.Language;
import org.tieline.text.Text;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command whose {@code call} returns an {@link Exit} code. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    /** For what the user asked to see. */
    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    /** The language of {@code --lang} or TIELINE_LANG, if either is set. */
    final Optional<Language> askedLanguage() {
        return ((Main) spec.root().userObject()).askedLanguage();
    }
    /** English unless the user asks for another, since scripts read the commands. */
    final Language language() {
        return askedLanguage().orElse(Language.EN);
    }
    /** A text in the user's language, and safe for a terminal. */
    final String say(Text text) {
        return Terminal.plain(text.in(language()));
    }
    /** Whether an option was typed, and did not only get its default. */
    final boolean isGiven(String option) {
        return spec.commandLine().getParseResult().hasMatchedOption(option);
    }

    /** For progress, warnings and errors. */
    final PrintWriter err() {
        return spec.commandLine().getErr();
    }
}

package org.tieline.cli.command;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.tieline.cli.terminal.Printer;
import org.tieline.text.Language;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command whose {@code call} returns an {@link Exit} code. */
public abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    /** For what the user asked to see. */
    protected final Printer out() {
        return new Printer(spec.commandLine().getOut(), language());
    }

    /** The language of {@code --lang} or TIELINE_LANG, if either is set. */
    protected final Optional<Language> askedLanguage() {
        CommandSpec option = Objects.requireNonNull(spec.root().mixins().get(LanguageOption.MIXIN));
        return ((LanguageOption) option.userObject()).asked;
    }
    /** English unless the user asks for another, since scripts read the commands. */
    protected final Language language() {
        return askedLanguage().orElse(Language.EN);
    }

    /** Whether an option was typed, and did not only get its default. */
    protected final boolean isGiven(String option) {
        return spec.commandLine().getParseResult().hasMatchedOption(option);
    }

    /** For progress, warnings and errors. */
    protected final Printer err() {
        return new Printer(spec.commandLine().getErr(), language());
    }
}

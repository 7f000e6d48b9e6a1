package org.tieline.cli.command;

import java.util.List;
import org.tieline.cli.terminal.Printer;
import org.tieline.text.Language;
import org.tieline.text.Text;
import org.tieline.text.Worded;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells what is wrong with a command line. The parser has its own words for that, but only in English. */
public final class UsageErrors {
    private UsageErrors() {}

    /** An argument's value that cannot be read. */
    public static final class BadValue extends TypeConversionException implements Worded {
        private static final long serialVersionUID = 1L;

        private final Text text;

        public BadValue(Text text) {
            super(text.toString());
            this.text = text;
        }

        @Override
        public Text text() {
            return text;
        }
    }

    public static int report(ParameterException failure, Language language) {
        var err = new Printer(failure.getCommandLine().getErr(), language);
        if (language == Language.EN) {
            err.error(Worded.messageOf(failure));
            UnmatchedArgumentException.printSuggestions(failure, err.writer());
        } else {
            err.error(explain(failure));
            if (failure instanceof UnmatchedArgumentException unmatched
                    && !unmatched.getSuggestions().isEmpty()) {
                err.line(Text.of(
                        "cli.didYouMean",
                        "names",
                        Text.or(unmatched.getSuggestions().stream().limit(3).toList())));
            }
        }
        err.line(Text.of(
                "cli.seeHelp",
                "command",
                failure.getCommandLine().getCommandSpec().qualifiedName()));
        return Exit.BAD_INPUT;
    }

    private static Text explain(ParameterException failure) {
        if (failure instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            return Text.of("cli.notUnderstood", "arguments", String.join(" ", unmatched.getUnmatched()));
        }
        if (failure instanceof MissingParameterException missing) {
            List<String> names = missing.getMissing().stream()
                    .map(arg -> arg.isOption() ? name(arg) + " " + arg.paramLabel() : name(arg))
                    .toList();
            return Text.of("cli.missing", "count", names.size(), "names", Text.and(names));
        }
        if (failure instanceof OverwrittenOptionException twice) {
            return Text.of("cli.givenTwice", "name", name(twice.getOverwritten()));
        }
        ArgSpec arg = failure.getArgSpec();
        if (arg != null) {
            return Text.of(
                    "cli.badValue",
                    "name",
                    name(arg),
                    "cause",
                    failure.getCause() instanceof Worded cause
                            ? cause.text()
                            : Text.of("cli.notOfItsKind", "value", failure.getValue(), "label", arg.paramLabel()));
        }
        return failure.getCommandLine().getSubcommands().isEmpty()
                ? Worded.messageOf(failure)
                : Text.of("cli.noCommand");
    }

    private static String name(ArgSpec arg) {
        return arg instanceof OptionSpec option ? option.longestName() : arg.paramLabel();
    }
}

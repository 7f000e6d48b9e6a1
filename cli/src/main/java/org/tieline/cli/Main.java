package org.tieline.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.cli.command.Exit;
import org.tieline.cli.command.LanguageOption;
import org.tieline.cli.command.UsageErrors;
import org.tieline.cli.terminal.Printer;
import org.tieline.run.memory.MemoryCaps;
import org.tieline.solver.highs.AllocationFailure;
import org.tieline.text.Language;
import org.tieline.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code tieline} command. */
@Command(
        name = "tieline",
        description = "Plans interconnected hydro-thermal power systems whose operators do not share their data.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        subcommands = {
            OpenCommand.class,
            SolveCommand.class,
            PolicyCommand.class,
            ExportCommand.class,
            CoordinateCommand.class,
            OperateCommand.class,
            CheckCommand.class,
            NewCommand.class,
            ConvertCommand.class,
            BlocksCommand.class,
            ScenariosCommand.class,
            CompareCommand.class,
            SubmitCommand.class,
            StatusCommand.class,
            DownloadCommand.class,
            CancelCommand.class,
            UploadCommand.class,
            ScheduleCommand.class
        })
public final class Main {
    @CommandLine.Mixin(name = LanguageOption.MIXIN)
    final LanguageOption languageOption;

    private Main(Optional<Language> asked) {
        languageOption = new LanguageOption(asked);
    }

    public static void main(String[] args) {
        System.exit(run(args, writer(System.out), writer(System.err)));
    }

    /** Runs one command, and returns its exit code. */
    static int run(String[] args, PrintWriter out, PrintWriter err) {
        return run(args, System.getenv(LanguageOption.VARIABLE), out, err);
    }

    static int run(String[] args, @Nullable String languageVariable, PrintWriter out, PrintWriter err) {
        Optional<Language> asked;
        try {
            asked = LanguageOption.asked(args, languageVariable);
        } catch (InputException e) {
            return Exit.report(e, new Printer(err, Language.EN));
        }
        Language language = asked.orElse(Language.EN);
        var errors = new Printer(err, language);
        AllocationFailure.speak(language);
        try {
            return commandLine(asked)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .registerConverter(Path.class, Main::path)
                    .setParameterExceptionHandler((failure, arguments) -> UsageErrors.report(failure, language))
                    .setExecutionExceptionHandler((failure, command, parsed) -> Exit.report(failure, errors))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            errors.error(Text.of("cli.outOfMemory", "remedy", MemoryCaps.remedy()));
            return Exit.FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** The commands, with their help in the user's language. */
    static CommandLine commandLine(Optional<Language> asked) {
        var commands = new CommandLine(new Main(asked));
        asked.filter(language -> language != Language.EN)
                .ifPresent(language -> commands.setResourceBundle(
                        ResourceBundle.getBundle("org.tieline.cli.help", language.locale())));
        return commands;
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new UsageErrors.BadValue(Text.of("cli.badPath", "path", text));
        }
    }

    /** A writer in UTF-8, even where the locale is plain C. Only a Windows console gets its own code page. */
    @SuppressWarnings("SystemConsoleNull") // only its charset is used
    private static PrintWriter writer(OutputStream stream) {
        var console = System.console();
        if (console != null && System.getProperty("os.name", "").startsWith("Windows")) {
            return new PrintWriter(stream, true, console.charset());
        }
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "tieline "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}

package org.tieline.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.cli.terminal.Terminal;
import org.tieline.run.memory.MemoryCaps;
import org.tieline.text.Language;
import org.tieline.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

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
    private final Optional<Language> askedLanguage;
    /** Declared for the help and the parser. {@link LanguageOption} reads it. */
    @CommandLine.Option(
            names = LanguageOption.FLAG,
            paramLabel = "en|es|pt",
            scope = ScopeType.INHERIT,
            description = "The language of messages, reports and workbooks (default: TIELINE_LANG, or en).")
    @Nullable
    String languageTag;

    private Main(Optional<Language> askedLanguage) {
        this.askedLanguage = askedLanguage;
    }

    Optional<Language> askedLanguage() {
        return askedLanguage;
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
            return Exit.report(e, err, Language.EN);
        }
        Language language = asked.orElse(Language.EN);
        try {
            return new CommandLine(new Main(asked))
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .registerConverter(Path.class, Main::path)
                    .setParameterExceptionHandler((failure, arguments) -> badUsage(failure))
                    .setExecutionExceptionHandler((failure, command, parsed) -> Exit.report(failure, err, language))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            Exit.error(Text.of("cli.outOfMemory", "remedy", MemoryCaps.remedy()), err, language);
            return Exit.FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int badUsage(ParameterException failure) {
        PrintWriter err = failure.getCommandLine().getErr();
        err.println("error: " + Terminal.plain(String.valueOf(failure.getMessage())));
        UnmatchedArgumentException.printSuggestions(failure, err);
        err.println("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Exit.BAD_INPUT;
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException(
                    "'" + text + "' is not a path that Java can open in this locale."
                            + " Use the tieline start script, or set LC_ALL=C.UTF-8");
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

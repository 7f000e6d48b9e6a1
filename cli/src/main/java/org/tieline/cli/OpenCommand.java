package org.tieline.cli;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.cli.command.Exit;
import org.tieline.cli.command.Subcommand;
import org.tieline.cli.open.PageServer;
import org.tieline.cli.open.SystemBrowser;
import org.tieline.cli.open.SystemLanguage;
import org.tieline.cli.open.store.Home;
import org.tieline.cli.open.store.KeptStudy;
import org.tieline.cli.terminal.Printer;
import org.tieline.input.container.FileNames;
import org.tieline.text.Language;
import org.tieline.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "open",
        sortOptions = false,
        description = "Serves a page on this computer, to check and run studies without a terminal.")
final class OpenCommand extends Subcommand {
    private static final int HIGHEST_PORT = 65_535;
    private static final Duration BROWSER_STARTS_WITHIN = Duration.ofMinutes(2);

    @Parameters(
            arity = "0..1",
            paramLabel = "STUDY",
            description = "A folder, a .zip or an .xlsx workbook to start with.")
    private @Nullable Path study;

    @Option(names = "--no-browser", description = "Only print the page's address.")
    private boolean noBrowser;

    @Option(names = "--port", paramLabel = "N", description = "The port to listen on (default: any free one).")
    private int port;

    @Option(
            names = "--home",
            paramLabel = "DIR",
            description = "Where studies and runs are kept (default: TIELINE_HOME, or .tieline in your home folder).")
    private @Nullable Path homeFolder;

    @Override
    public Integer call() throws InterruptedException {
        if (study != null && !Files.exists(study)) {
            throw new InputException(Text.of("open.command.noStudy", "path", study));
        }
        if (port < 0 || port > HIGHEST_PORT) {
            throw new InputException(Text.of("open.command.badPort", "port", port));
        }
        Path folder = homeFolder != null ? homeFolder : defaultHome();
        Home home;
        Optional<KeptStudy> first;
        try {
            home = new Home(folder);
            first = study == null
                    ? Optional.empty()
                    : Optional.of(home.studies().link(study));
        } catch (IOException e) {
            throw new InputException(Text.of("open.command.noHome", "folder", folder, "reason", FileNames.reason(e)));
        }
        Language language = askedLanguage()
                .or(home::language)
                .orElseGet(() -> SystemLanguage.of(System.getenv(), Locale.getDefault(Locale.Category.DISPLAY)));
        try (PageServer page = PageServer.start(home, port, language)) {
            URI address = first.map(page::addressOf).orElse(page.address());
            out().writer().println(address);
            out().writer().flush();
            var notes = new Printer(err().writer(), language);
            if (!noBrowser && !SystemBrowser.open(page.invitationTo(address, BROWSER_STARTS_WITHIN))) {
                notes.line(Text.of("open.command.noBrowser"));
            }
            notes.line(Text.of("open.command.serving"));
            page.awaitQuit();
            return Exit.OK;
        } catch (IOException e) {
            throw new InputException(Text.of("open.command.noPort", "port", port, "reason", FileNames.reason(e)));
        }
    }

    private static Path defaultHome() {
        String chosen = System.getenv("TIELINE_HOME");
        if (chosen != null && !chosen.isBlank()) {
            return Path.of(chosen);
        }
        // Java takes user.home from the system's list of users, which a container's user may not be in.
        String home = File.separatorChar == '/' ? System.getenv("HOME") : null;
        return Path.of(home == null || home.isBlank() ? System.getProperty("user.home") : home, ".tieline");
    }
}

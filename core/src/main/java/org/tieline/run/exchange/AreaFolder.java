package org.tieline.run.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.input.container.FileNames;
import org.tieline.protocol.message.Message;
import org.tieline.protocol.message.MessageJson;
import org.tieline.text.Text;

/**
 * One area's folder in the exchange. A file's name holds its run and its exchange, and what it says never changes. So
 * any tool may copy the files, in any order and as often as it likes.
 */
public final class AreaFolder {
    /** A run is named by when it began, so that the newest sorts last. */
    private static final DateTimeFormatter RUN =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-SSS", Locale.ROOT).withZone(ZoneOffset.UTC);

    private static final Pattern NAME =
            Pattern.compile("(\\d{8}-\\d{6}-\\d{3})-(?:(\\d{4,9})-(request|reply)|end|seen)\\.json");

    /** How long a file may stay incomplete before the user is told. */
    private static final Duration COPYING = Duration.ofSeconds(5);

    private record Incomplete(int bytes, Instant since) {}

    private final Path folder;
    private final String area;
    private final Consumer<Text> warnings;
    private final Set<Text> warned = new HashSet<>();
    private final Map<Path, Incomplete> incomplete = new HashMap<>();

    public AreaFolder(Path exchange, String area, Consumer<Text> warnings) {
        folder = FileNames.child(exchange, area);
        this.area = area;
        this.warnings = warnings;
    }

    /** A name for a run that begins now. It sorts after all in these folders, even if the clock was put back. */
    static String newRun(List<AreaFolder> folders) throws IOException {
        Instant time = Instant.now();
        for (AreaFolder folder : folders) {
            for (String earlier : folder.newestRun().stream().toList()) {
                time = Collections.max(List.of(time, timeOf(earlier).plusMillis(1)));
            }
        }
        return RUN.format(time);
    }

    private static Instant timeOf(String run) {
        return Instant.from(RUN.parse(run));
    }

    public Path request(String run, int exchange) {
        return folder.resolve(String.format(Locale.ROOT, "%s-%04d-request.json", run, exchange));
    }

    public Path reply(String run, int exchange) {
        return folder.resolve(String.format(Locale.ROOT, "%s-%04d-reply.json", run, exchange));
    }

    public Path end(String run) {
        return folder.resolve(run + "-end.json");
    }

    /** The operator's copy of the end, which says that it has been told, and now waits for another run. */
    public Path seen(String run) {
        return folder.resolve(run + "-seen.json");
    }

    public Optional<String> newestRun() throws IOException {
        return names().stream().map(name -> name.group(1)).max(Comparator.naturalOrder());
    }

    /** The last exchange of a run that has a request here; 0 if there is none. */
    public int lastAsked(String run) throws IOException {
        return exchanges(run, "request").max().orElse(0);
    }

    /** Deletes the replies of a run, and its requests, since later signals repeat earlier answers. */
    public void deleteExchanges(String run) throws IOException {
        for (MatchResult name : names()) {
            if (name.group(1).equals(run) && name.group(2) != null) {
                Files.deleteIfExists(folder.resolve(name.group()));
            }
        }
    }

    private IntStream exchanges(String run, String kind) throws IOException {
        return names().stream()
                .filter(name -> name.group(1).equals(run) && kind.equals(name.group(3)))
                .mapToInt(name -> Integer.parseInt(name.group(2)));
    }

    private List<MatchResult> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> NAME.matcher(file.getFileName().toString()))
                    .filter(name -> name.matches() && isTime(name.group(1)))
                    .map(Matcher::toMatchResult)
                    .toList();
        } catch (NoSuchFileException notYet) {
            return List.of();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static boolean isTime(String run) {
        try {
            return RUN.format(timeOf(run)).equals(run);
        } catch (DateTimeParseException e) {
            return false;
        }
    }

    /** Writes a message whole. It replaces a link of that name, and never follows it: others can write here. */
    public void write(Path file, Message message) throws IOException {
        Files.createDirectories(folder);
        Journal.writeWhole(file, MessageJson.write(message));
    }

    /**
     * The message in a file. It is empty while the file is missing or half copied, or holds a message that does not
     * belong under its name.
     */
    public Optional<Message> read(Path file, int mostBytes) throws IOException, MessageJson.Malformed {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(mostBytes + 1);
        } catch (FileSystemException e) {
            // Windows keeps readers out of a file that is being copied.
            noteIncomplete(file, -1, Text.of("exchange.unreadable", "reason", FileNames.reason(e), "file", file));
            return Optional.empty();
        }
        Optional<Message> message = MessageJson.read(bytes, mostBytes);
        if (message.isEmpty()) {
            noteIncomplete(file, bytes.length, Text.of("exchange.incomplete", "file", file));
        } else if (!belongs(message.get(), file)) {
            warn(Text.of("exchange.stray", "file", file));
            return Optional.empty();
        }
        return message;
    }

    private boolean belongs(Message message, Path file) {
        String run = message.run();
        if (!message.area().equals(area) || !isTime(run)) {
            return false;
        }
        if (message instanceof Message.Ask ask) {
            return file.equals(request(run, ask.exchange()));
        }
        return file.equals(message instanceof Message.Return reply ? reply(run, reply.exchange()) : end(run));
    }

    private void noteIncomplete(Path file, int bytes, Text warning) {
        Instant now = Instant.now();
        Incomplete state = incomplete.merge(
                file, new Incomplete(bytes, now), (before, after) -> before.bytes() == bytes ? before : after);
        if (state.since().plus(COPYING).isBefore(now)) {
            warn(warning);
        }
    }

    private void warn(Text warning) {
        if (warned.add(warning)) {
            warnings.accept(warning);
        }
    }
}

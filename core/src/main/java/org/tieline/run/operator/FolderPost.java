package org.tieline.run.operator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.tieline.api.InputException;
import org.tieline.protocol.message.Message;
import org.tieline.protocol.message.MessageJson;
import org.tieline.protocol.message.RunEnding;
import org.tieline.run.exchange.AreaFolder;
import org.tieline.text.Text;

/** An operator's side of its folder in the exchange. Only the newest run there counts. */
public record FolderPost(AreaFolder folder) implements Post {
    @Override
    public Optional<Message> waiting() throws IOException {
        String run = folder.newestRun().orElse(null);
        if (run == null || Files.exists(folder.seen(run))) {
            return Optional.empty();
        }
        Optional<Message> end = read(folder.end(run));
        if (end.isPresent()) {
            return end.filter(message -> ((Message.End) message).ending() != RunEnding.DONE);
        }
        int exchange = folder.lastAsked(run);
        return exchange == 0 || isAnswered(run, exchange) ? Optional.empty() : read(folder.request(run, exchange));
    }

    /** A reply that has been cut short or mixed up counts as none, and so is sent again. */
    private boolean isAnswered(String run, int exchange) throws IOException {
        try {
            return folder.read(folder.reply(run, exchange), MessageJson.MOST_BYTES)
                    .isPresent();
        } catch (MessageJson.Malformed e) {
            return false;
        }
    }

    private Optional<Message> read(Path file) throws IOException {
        try {
            return folder.read(file, MessageJson.MOST_BYTES);
        } catch (MessageJson.Malformed e) {
            throw new InputException(Text.of("exchange.badFile", "file", file, "cause", e.text()));
        }
    }

    @Override
    public Text send(Message.Return reply) throws IOException {
        Path file = folder.reply(reply.run(), reply.exchange());
        folder.write(file, reply);
        return Text.literal(file.toString());
    }

    @Override
    public void acknowledge(Message.End end) throws IOException {
        if (end.deleteAnswers()) {
            folder.deleteExchanges(end.run());
        }
        folder.write(folder.seen(end.run()), end);
    }

    @Override
    public Duration longestPause() {
        return Duration.ofSeconds(1);
    }
}

package org.tieline.run.operator;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.tieline.protocol.message.Message;
import org.tieline.text.Text;

/** How messages reach an operator, and leave it. */
public interface Post {
    /** The request that has no reply yet, or the end of a run that the operator has not been told of. */
    Optional<Message> waiting() throws IOException;

    /** Sends a reply, and says where it went. */
    Text send(Message.Return reply) throws IOException;

    /** Notes that the operator knows of a run's end, so that it waits for another run when it is next started. */
    void acknowledge(Message.End end) throws IOException;

    /** The longest pause between two looks. */
    Duration longestPause();
}

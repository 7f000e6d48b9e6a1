package org.tieline.cloud.mail;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.protocol.Outcome;
import org.tieline.protocol.Signal;
import org.tieline.text.Language;

/**
 * What the coordinator asks of an area in one exchange.
 *
 * @param study its id
 * @param name the study's, where its tables give none
 * @param version of the area's hosted tables; null in an operator's own stack
 * @param outcome set in the post-process, which has no signals. Its flows are only the links'
 * @param otherFlows those of rivers and corridors. They go apart, since the first release would take them for links'
 * @param created when the run began, in ISO 8601; null from a coordinator of the first release
 */
public record Request(
        String study,
        String name,
        @Nullable String version,
        int round,
        List<Signal> signals,
        @Nullable Outcome outcome,
        double @Nullable [][] otherFlows,
        @Nullable String created,
        @Nullable String lang) {
    /** The language of the area's results. A stack of the first release does not read it, and writes English. */
    public Language language() {
        return Language.ofStored(lang);
    }
    /** The outcome with all its flows; empty before the post-process. */
    public Optional<Outcome> wholeOutcome() {
        double[][] others = Objects.requireNonNullElse(otherFlows, new double[0][]);
        return Optional.ofNullable(outcome)
                .map(sent -> sent.withFlows(Stream.concat(Stream.of(sent.flows()), Stream.of(others))
                        .toArray(double[][]::new)));
    }
}

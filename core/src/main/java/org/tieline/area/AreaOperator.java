package org.tieline.area;

import java.util.List;
import java.util.Optional;
import org.tieline.protocol.Answer;
import org.tieline.protocol.DispatchOrder;
import org.tieline.protocol.Signal;
import org.tieline.text.Text;

/**
 * An area as the method sees it: signals in, answers out, and a dispatch at the end. {@link TableOperator} is an area
 * that is described by tables or by a model file; any model that can answer the signals will do. One thread uses it at a time,
 * except for {@link #answerAside}.
 */
public interface AreaOperator extends AutoCloseable {
    /** Answers one signal. This is all that the coordinator learns of the area during the rounds. */
    Answer answer(Signal signal);

    /** Whether a signal's answer owes nothing to earlier ones, so that {@link #answerAside} is worth a try. */
    default boolean isIndependent(Signal signal) {
        return false;
    }

    /**
     * Answers an independent signal, on any thread and beside any other call. A large area then does not keep the other
     * cores waiting.
     *
     * @return empty if it must be left to {@link #answer} after all
     */
    default Optional<Answer> answerAside(Signal signal) {
        return Optional.empty();
    }

    /**
     * The area's best plan for the agreed imports. It must not rely on earlier signals, since in the cloud it is asked
     * of a new operator.
     */
    Dispatch dispatch(DispatchOrder order);

    /**
     * Sentences on which of the area's own limits it cannot meet, with all that its links can bring; none if it can
     * meet them all. They quote its data, so they must never reach the coordinator.
     */
    List<Text> explainInfeasibility();

    /** Frees its solvers. */
    @Override
    void close();
}

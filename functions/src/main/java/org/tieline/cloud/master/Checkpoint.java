package org.tieline.cloud.master;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tieline.cloud.store.WorkStore;
import org.tieline.coordinator.State;
import org.tieline.text.Text;

/**
 * The coordinator's state before an exchange. Storing it is what completes a step.
 *
 * @param warnings the public ones
 */
record Checkpoint(
        State state, List<String> warnings, @Nullable List<Map<String, String>> translations) {
    static Checkpoint of(State state, List<Text> warnings) {
        return new Checkpoint(
                state,
                Text.english(warnings),
                warnings.stream().map(Text::translations).toList());
    }
    /** The warnings. A checkpoint of the first release has them only in English. */
    List<Text> texts() {
        return translations == null
                ? Text.behind(warnings)
                : translations.stream().map(Text::translated).toList();
    }

    static String key(int exchange) {
        return WorkStore.key(WorkStore.STATE, exchange);
    }
}

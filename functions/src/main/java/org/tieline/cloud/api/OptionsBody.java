package org.tieline.cloud.api;

import java.util.Arrays;
import java.util.List;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.cloud.runs.JobOptions;
import org.tieline.cloud.runs.PriceTolerance;
import org.tieline.text.Language;
import org.tieline.text.Text;
import org.tieline.text.Worded;

/** The options of a run or a schedule, with the command line's defaults and limits. */
final class OptionsBody {
    static final List<String> FIELDS =
            List.of("method", "tolerance", "price_tolerance", "max_rounds", "time_limit", "delete_answers", "lang");

    private OptionsBody() {}

    static JobOptions read(JsonBody body) {
        Options defaults = Options.defaults();
        var asked = new JobOptions(
                body.text("method").map(OptionsBody::method).orElse(defaults.method()),
                body.number("tolerance").orElse(defaults.tolerance()),
                body.numberOr("price_tolerance", PriceTolerance.OFF)
                        .map(PriceTolerance::ofJson)
                        .orElse(null),
                body.wholeNumber("max_rounds").orElse(defaults.maxRounds()),
                body.number("time_limit").orElse(null),
                body.flag("delete_answers"),
                body.text("lang")
                        .map(OptionsBody::language)
                        .filter(language -> language != Language.EN)
                        .map(Language::tag)
                        .orElse(null));
        try {
            return asked.checked();
        } catch (IllegalArgumentException e) {
            throw Refusal.badRequest(Text.of("api.badOptions", "cause", Worded.messageOf(e)));
        }
    }

    private static Language language(String tag) {
        return Language.parse(tag)
                .orElseThrow(() -> Refusal.badRequest(
                        Text.of("api.notOneOf", "field", "lang", "choices", Language.tags(), "value", tag)));
    }

    private static Method method(String name) {
        List<Method> decomposed = Arrays.stream(Method.values())
                .filter(method -> method != Method.CENTRAL)
                .toList();
        return decomposed.stream()
                .filter(method -> method.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.badRequest(
                        Text.of("api.notOneOf", "choices", decomposed, "value", name, "field", "method")));
    }
}

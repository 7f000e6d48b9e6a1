package org.tieline.cli.open.view;

import static j2html.TagCreator.button;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.input;
import static j2html.TagCreator.label;
import static j2html.TagCreator.summary;

import j2html.tags.DomContent;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.cli.open.store.KeptStudy;
import org.tieline.cli.open.store.RunSettings;
import org.tieline.protocol.policy.PolicyOptions;

/** Starts a plan or a policy. Numbers are chosen from lists, so none can be misread for its decimal mark. */
final class RunForm extends Markup {
    private static final List<Double> TOLERANCES = List.of(1e-2, 1e-3, 1e-4, 1e-5, 1e-6);
    private static final List<Integer> MINUTES = List.of(1, 5, 15, 60, 240);
    private static final List<Double> RISK_WEIGHTS = List.of(0.0, 0.1, 0.25, 0.5, 0.75, 1.0);
    private static final List<Double> RISK_TAILS = List.of(0.05, 0.1, 0.25, 0.5);
    private static final List<Integer> SIMULATIONS = List.of(200, 2000, 10_000);

    private final KeptStudy study;

    RunForm(Site site, KeptStudy study) {
        super(site);
        this.study = study;
    }

    DomContent plan() {
        Options defaults = Options.defaults();
        return formFor(
                "plan",
                field(
                        "plan",
                        "method",
                        say("open.form.method"),
                        List.of(Method.values()),
                        this::methodName,
                        defaults.method()),
                field(
                        "plan",
                        "tolerance",
                        say("open.form.tolerance"),
                        TOLERANCES,
                        this::percent,
                        defaults.tolerance()));
    }

    /** A policy draws its inflows from the past, so a study without a history only says what it lacks. */
    DomContent policy(boolean hasHistory) {
        if (!hasHistory) {
            return div(
                            h2(say("open.form.heading.policy")),
                            note(say("open.form.about.policy")),
                            note(say("open.form.noHistory")))
                    .withClass("half stack");
        }
        PolicyOptions defaults = PolicyOptions.defaults();
        List<String> methods = List.of("confidential", "central");
        List<String> inflows = List.of("independent", "persistent");
        return formFor(
                "policy",
                field("policy", "method", say("open.form.method"), methods, this::methodName, methods.get(0)),
                field(
                        "policy",
                        "inflows",
                        say("open.form.inflows"),
                        inflows,
                        kind -> say("open.inflows." + kind),
                        inflows.get(0)),
                field(
                        "policy",
                        "risk-weight",
                        say("open.form.riskWeight"),
                        RISK_WEIGHTS,
                        this::percent,
                        defaults.riskWeight()),
                field("policy", "risk-tail", say("open.form.riskTail"), RISK_TAILS, this::percent, defaults.riskTail()),
                field(
                        "policy",
                        "simulations",
                        say("open.form.simulations"),
                        SIMULATIONS,
                        count -> number((double) count, 0),
                        defaults.simulations()));
    }

    private DomContent formFor(String job, DomContent... fields) {
        String name = say("open.form.label");
        return post(
                        site.of(study) + "/runs",
                        input().withType("hidden").withName("job").withValue(job),
                        h2(say("open.form.heading." + job)),
                        note(say("open.form.about." + job)),
                        div(
                                        input().withName("label")
                                                .withPlaceholder(name)
                                                .attr("aria-label", name)
                                                .withMaxlength(Integer.toString(RunSettings.LONGEST_LABEL)),
                                        button(say("open.form.start." + job))
                                                .withCondClass(job.equals("plan"), "primary")
                                                .withId("run-" + job))
                                .withClass("row"),
                        details(
                                summary(say("open.form.options")),
                                div(each(fields), timeLimit(job)).withClass("fields")))
                .withId(job)
                .withClass("half stack");
    }

    private DomContent timeLimit(String job) {
        List<String> seconds = Stream.concat(
                        Stream.of(""), MINUTES.stream().map(minutes -> Integer.toString(60 * minutes)))
                .toList();
        Function<String, String> name = limit -> limit.isEmpty()
                ? say("open.form.noLimit")
                : say("open.form.minutes", "count", Integer.parseInt(limit) / 60);
        return field(job, "seconds", say("open.form.timeLimit"), seconds, name, "");
    }

    private String methodName(Object method) {
        return say("open.method." + method);
    }

    private static <T> DomContent field(
            String job, String field, String name, List<T> values, Function<T, String> shown, T chosen) {
        String id = job + "-" + field;
        return each(
                label(name).withFor(id),
                choice(field, values, String::valueOf, shown, chosen).withId(id));
    }
}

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
import java.util.Map;
import java.util.stream.Stream;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.cli.open.store.KeptStudy;
import org.tieline.cli.open.store.RunSettings;
import org.tieline.output.NumberText;

/** Starts a run. Its numbers are chosen from lists, so none can be misread for its decimal mark. */
final class RunForm extends Markup {
    private static final List<Double> TOLERANCES = List.of(1e-2, 1e-3, 1e-4, 1e-5, 1e-6);
    private static final List<Integer> MINUTES = List.of(1, 5, 15, 60, 240);

    private final KeptStudy study;

    RunForm(Site site, KeptStudy study) {
        super(site);
        this.study = study;
    }

    DomContent html() {
        Options defaults = Options.defaults();
        List<Map.Entry<String, String>> methods = Stream.of(Method.values())
                .map(method -> Map.entry(method.toString(), say("open.method." + method)))
                .toList();
        List<Map.Entry<String, String>> tolerances = TOLERANCES.stream()
                .map(share -> Map.entry(
                        share.toString(), site.language().number(NumberText.significant(100 * share, 3) + " %")))
                .toList();
        DomContent options = div(
                        field(
                                say("open.form.method"),
                                "method",
                                methods,
                                defaults.method().toString()),
                        field(
                                say("open.form.tolerance"),
                                "tolerance",
                                tolerances,
                                Double.toString(defaults.tolerance())),
                        field(say("open.form.timeLimit"), "seconds", timeLimits(), ""))
                .withClass("fields");
        return post(
                        site.of(study) + "/runs",
                        h2(say("open.form.heading")),
                        div(
                                        label(say("open.form.label")).withFor("label"),
                                        input().withId("label")
                                                .withName("label")
                                                .withMaxlength(Integer.toString(RunSettings.LONGEST_LABEL)),
                                        button(say("open.form.plan"))
                                                .withClass("primary")
                                                .withId("run-plan"))
                                .withClass("row"),
                        details(summary(say("open.form.options")), options))
                .withClass("half stack");
    }

    private List<Map.Entry<String, String>> timeLimits() {
        return Stream.concat(
                        Stream.of(Map.entry("", say("open.form.noLimit"))),
                        MINUTES.stream()
                                .map(minutes -> Map.entry(
                                        Integer.toString(60 * minutes), say("open.form.minutes", "count", minutes))))
                .toList();
    }

    private static DomContent field(String name, String field, List<Map.Entry<String, String>> choices, String chosen) {
        return each(label(name).withFor(field), choice(field, choices, chosen).withId(field));
    }
}

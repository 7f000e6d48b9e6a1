package org.tieline.cli.open.view;

import static j2html.TagCreator.button;
import static j2html.TagCreator.each;
import static j2html.TagCreator.form;
import static j2html.TagCreator.label;

import j2html.tags.DomContent;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.tieline.cli.open.store.KeptRun;

/** Chooses two runs to compare. It is left out until two have results. */
final class CompareForm extends Markup {
    private final List<KeptRun> runs;

    /** The runs are given with the latest first. */
    CompareForm(Site site, List<KeptRun> all) {
        super(site);
        runs = all.stream().filter(run -> run.state().hasResults()).toList();
    }

    DomContent ofLatest() {
        return runs.isEmpty() ? each() : of(runs.get(0));
    }

    /** Proposes to compare a run with the one before it, or else with the latest other. */
    DomContent of(KeptRun run) {
        return runs.stream()
                .filter(other -> other.number() != run.number())
                .min(Comparator.comparing(other -> other.number() > run.number()))
                .<DomContent>map(other -> form(
                                field(say("open.compare.first"), "a", other),
                                field(say("open.compare.second"), "b", run),
                                button(say("open.compare.go")))
                        .withAction(site.root() + "compare")
                        .withTarget("_blank")
                        .attr("rel", "noopener")
                        .withId("compare")
                        .withClass("row"))
                .orElse(each());
    }

    private DomContent field(String name, String field, KeptRun chosen) {
        List<Map.Entry<String, String>> choices = runs.stream()
                .map(run -> Map.entry(
                        Integer.toString(run.number()),
                        say(RunTable.nameOf(run)) + " · " + run.start().study().name()))
                .toList();
        return each(
                label(name).withFor(field),
                choice(field, choices, Integer.toString(chosen.number())).withId(field));
    }
}

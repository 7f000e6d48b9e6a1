package org.tieline.cli.open.view;

import static j2html.TagCreator.b;
import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;

import j2html.tags.DomContent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tieline.cli.open.store.KeptRun;
import org.tieline.cli.open.store.KeptStudy;
import org.tieline.input.read.StudyReader;
import org.tieline.run.memory.MemoryCaps;
import org.tieline.run.memory.MemoryNeed;
import org.tieline.text.Problem;

/** One study: its problems, or else what was understood of it and how to run it. */
public final class OneStudyView extends Markup {
    private final KeptStudy study;
    private final List<KeptRun> runs;

    public OneStudyView(Site site, KeptStudy study, List<KeptRun> allRuns) {
        super(site);
        this.study = study;
        runs = allRuns.stream()
                .filter(run -> run.start().study().id().equals(study.id()))
                .toList();
    }

    public String html(StudyReader.Checked checked, boolean hasHistory) {
        StudyReader.Contents contents = checked.study();
        List<Problem> problems = new ArrayList<>(checked.problems());
        if (contents != null) {
            MemoryCaps.doubts(MemoryNeed.toSolve(contents.grid(), contents.areas()))
                    .forEach(doubt -> problems.add(Problem.behind(doubt, Problem.Severity.WARNING)));
        }
        var warnings = new ProblemTable(site, problems, Problem.Severity.WARNING);
        return page(
                contents == null ? study.name() : contents.grid().settings().name(),
                contents == null
                        ? invalid(new ProblemTable(site, problems, Problem.Severity.ERROR))
                        : valid(warnings.size(), hasHistory),
                warnings.asSection(say("open.study.warnings")),
                contents == null ? each() : new Understanding(site, contents).html(),
                new ProblemTable(site, problems, Problem.Severity.NOTE).asSection(say("open.study.notes")));
    }

    private DomContent invalid(ProblemTable errors) {
        return section(
                        p(say("open.study.invalid", "count", errors.size())).withClass("verdict bad"),
                        errors.html(say("open.study.problems")),
                        toEdit(say("open.drop.fixed")))
                .withClass("first");
    }

    private DomContent valid(int warnings, boolean hasHistory) {
        return section(
                        p(say("open.study.valid", "warnings", warnings)).withClass("verdict good"),
                        new RunForm(site, study).plan(),
                        new RunForm(site, study).policy(hasHistory),
                        toEdit(say("open.drop.changed")))
                .withClass("first");
    }

    /** How to get a change to the page. */
    private DomContent toEdit(String invitation) {
        return study.link() == null
                ? new DropZone(site).html(invitation)
                : div(
                                p(b(say("open.study.linked"))),
                                linkButton(say("open.study.readAgain"), site.of(study))
                                        .withId("read-again"))
                        .withClass("drop");
    }

    private String page(String name, DomContent... sections) {
        String origin = study.link() == null
                ? String.join(" · ", study.name(), say("open.origin." + study.origin()), when(study.added()))
                : Path.of(study.link()).toString();
        DomContent heading = div(
                        div(h1(name), p(origin).withClass("subtitle")),
                        div(
                                        iff(
                                                study.link() == null,
                                                linkButton(say("open.study.download"), site.of(study) + "/file")),
                                        post(site.of(study) + "/delete", button(say("open.study.remove")))
                                                .withData("confirm", say("open.study.confirmRemove")))
                                .withClass("row"))
                .withClass("heading");
        return new Frame(site)
                .around(
                        name,
                        "studies/" + study.id(),
                        heading,
                        each(sections),
                        iff(
                                !runs.isEmpty(),
                                titled(
                                        say("open.study.runs"),
                                        new RunTable(site).html(runs),
                                        new CompareForm(site, runs).ofLatest())));
    }
}

package org.tieline.cli.open.view;

import static j2html.TagCreator.b;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.html;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.small;
import static j2html.TagCreator.td;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.tieline.text.Place;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** A study's problems of one severity, each with its sheet, its cell and its remedy. */
final class ProblemTable extends Markup {
    private final List<Problem> problems;
    private final Problem.Severity severity;

    ProblemTable(Site site, List<Problem> all, Problem.Severity severity) {
        super(site);
        this.severity = severity;
        problems =
                all.stream().filter(problem -> problem.severity() == severity).toList();
    }

    int size() {
        return problems.size();
    }

    /** The table under a heading of its own, or nothing if it has no rows. */
    DomContent asSection(String heading) {
        return problems.isEmpty() ? each() : titled(heading, html(heading));
    }

    DomContent html(String name) {
        boolean hasRemedies =
                severity != Problem.Severity.NOTE || problems.stream().anyMatch(problem -> problem.remedy() != null);
        DomContent headings = tr(
                column(say("open.problem.sheet")),
                textColumn(say("open.problem.cell")),
                textColumn(say("open.problem.cause")),
                iff(hasRemedies, textColumn(say("open.problem.remedy"))));
        Stream<DomContent> rows = problems.stream()
                .map(problem -> tr(
                        rowName(sheet(problem.place())),
                        td(cell(problem.place())).withClass("text"),
                        textCell(say(problem.cause())),
                        iff(
                                hasRemedies,
                                textCell(say(
                                        Objects.requireNonNullElse(problem.remedy(), plainRemedy(problem.place())))))));
        return div(grid(name, headings, rows)).withClass("problems");
    }

    /** For a problem whose cause already says what is allowed. */
    private Text plainRemedy(Place place) {
        return switch (severity) {
            case ERROR -> Text.of(place.cell().isPresent() ? "open.problem.correctCell" : "open.problem.correct");
            case WARNING -> Text.of("open.problem.confirm");
            case NOTE -> Text.EMPTY;
        };
    }

    private static DomContent sheet(Place place) {
        if (place.sheet() != null) {
            return each(b(place.sheet()), small(place.file()));
        }
        return b(place.file().isEmpty() ? UNKNOWN : place.file());
    }

    /** The cell's address, or else its row or line; and below it, the column's heading and the row's name. */
    private DomContent cell(Place place) {
        String row = place.row() > 0
                ? say("open.problem.row", "row", place.row())
                : place.line() > 0 ? say("open.problem.line", "line", place.line()) : UNKNOWN;
        return each(
                b(place.cell().orElse(row)),
                small(say(Text.join(
                        " · ",
                        Stream.of(place.column(), place.name())
                                .filter(Objects::nonNull)
                                .toList()))));
    }
}

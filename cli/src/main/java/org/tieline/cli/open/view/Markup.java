package org.tieline.cli.open.view;

import static j2html.TagCreator.a;
import static j2html.TagCreator.b;
import static j2html.TagCreator.dd;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dt;
import static j2html.TagCreator.each;
import static j2html.TagCreator.form;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.li;
import static j2html.TagCreator.option;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.select;
import static j2html.TagCreator.small;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.ul;

import j2html.tags.DomContent;
import j2html.tags.specialized.ATag;
import j2html.tags.specialized.FormTag;
import j2html.tags.specialized.SectionTag;
import j2html.tags.specialized.SelectTag;
import j2html.tags.specialized.TdTag;
import j2html.tags.specialized.ThTag;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.output.NumberText;
import org.tieline.text.Dates;
import org.tieline.text.Text;

/** The words, numbers and small elements that views are made of, in the page's language. */
abstract class Markup {
    static final String UNKNOWN = "–";

    private static final char NO_BREAK = '\u00a0';
    private static final double SMALL_GAP = 1e-6;

    final Site site;

    Markup(Site site) {
        this.site = site;
    }

    final String say(String key, Object... namesAndValues) {
        return say(Text.of(key, namesAndValues));
    }

    final String say(Text words) {
        return words.in(site.language());
    }

    final String number(@Nullable Double value, int decimals) {
        if (value == null) {
            return UNKNOWN;
        }
        return value.isInfinite() ? say("open.unlimited") : site.language().number(NumberText.grouped(value, decimals));
    }

    final String percent(@Nullable Double share) {
        return share == null
                ? UNKNOWN
                : site.language().number(NumberText.percent(share)).replace(' ', NO_BREAK);
    }

    /** A gap so small that its digits would only distract is shown as a limit. */
    final String gap(@Nullable Double share) {
        return share != null && share < SMALL_GAP ? "< " + percent(SMALL_GAP) : percent(share);
    }

    /** A moment, by this computer's clock. */
    final String when(String instant) {
        LocalDateTime time = LocalDateTime.ofInstant(Instant.parse(instant), ZoneId.systemDefault());
        return say(Dates.day(time.toLocalDate())) + " " + time.toLocalTime().truncatedTo(ChronoUnit.MINUTES);
    }

    /** A message with one line for each of its causes. */
    final DomContent lines(List<Text> messages) {
        return ul(each(messages.stream()
                        .flatMap(message -> say(message).lines())
                        .map(line -> li(line))))
                .withClass("messages");
    }

    static SectionTag titled(String heading, DomContent... contents) {
        return section(h2(heading)).with(contents);
    }

    static DomContent note(String words) {
        return p(words).withClass("note");
    }

    static FormTag post(String path, DomContent... contents) {
        return form(contents).withMethod("post").withAction(path);
    }

    static ATag linkButton(String words, String path) {
        return a(words).withHref(path).withClass("button");
    }

    /** A list to choose from. Each choice has a value to send and a name to show. */
    static <T> SelectTag choice(
            String field, List<T> choices, Function<T, String> value, Function<T, String> shown, T chosen) {
        return select(each(
                        choices,
                        one -> option(shown.apply(one))
                                .withValue(value.apply(one))
                                .withCondSelected(one.equals(chosen))))
                .withName(field);
    }

    static DomContent grid(String name, DomContent headings, Stream<DomContent> rows) {
        return div(table(thead(headings), tbody(each(rows))).attr("aria-label", name))
                .withClass("scroll");
    }

    static ThTag column(String heading) {
        return th(heading).withScope("col");
    }

    static ThTag column(String heading, String unit) {
        return column(heading).with(small(unit));
    }

    static ThTag textColumn(String heading) {
        return column(heading).withClass("text");
    }

    static ThTag rowName(DomContent name) {
        return th(name).withScope("row");
    }

    static TdTag textCell(String words) {
        return td(words).withClass("text");
    }

    static DomContent tile(String name, String figure, String unit, String remark) {
        return div(dt(name), dd(b(figure), text(" "), small(unit)), dd(remark).withClass("note"));
    }
}

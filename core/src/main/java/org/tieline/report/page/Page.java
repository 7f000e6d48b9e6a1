package org.tieline.report.page;

import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.tieline.text.Language;
import org.tieline.text.Text;

/**
 * A report, which has no language until it is written. All its text is escaped by the template, so users' names can go anywhere in it.
 *
 * @param kind what sort of report this is, shown above the title
 * @param sections those with no blocks are left out
 */
public record Page(Text kind, Text title, Text subtitle, List<Section> sections) {
    private static final int USUAL_LENGTH = 1 << 17;

    /** A part of the page, which the contents link to by its id. */
    public record Section(String id, Text heading, List<Block> blocks) {
        public Section {
            blocks = blocks.stream()
                    .map(block -> block instanceof Chart chart ? chart.orSentence() : block)
                    .toList();
        }
    }

    public Page {
        sections = sections.stream().filter(s -> !s.blocks().isEmpty()).toList();
    }

    /** The whole file, in UTF-8. */
    @SuppressWarnings("NullAway") // null stands for no interceptor
    public byte[] html(Language language) {
        var output = new StringOutput(USUAL_LENGTH);
        JtepageGenerated.render(new OwaspHtmlTemplateOutput(output), null, this, language);
        return output.toString().getBytes(StandardCharsets.UTF_8);
    }
}

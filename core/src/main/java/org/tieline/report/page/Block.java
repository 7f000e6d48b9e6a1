package org.tieline.report.page;

import java.util.List;
import org.tieline.text.Text;

/** One thing in a section of a page. */
public sealed interface Block
        permits Block.Lead,
                Block.Paragraph,
                Block.Warning,
                Block.Warnings,
                Block.Tiles,
                Block.Bars,
                ReportTable,
                Drawing {
    /** The few sentences with which a page opens. */
    record Lead(List<Text> sentences) implements Block {}

    record Paragraph(Text text) implements Block {}

    record Warning(Text text) implements Block {}

    /** Any number of warnings. Those after the first few are folded, so that they do not bury the page. */
    record Warnings(List<Text> texts) implements Block {
        private static final int MOST_SHOWN = 5;

        List<Text> shown() {
            return texts.subList(0, Math.min(MOST_SHOWN, texts.size()));
        }

        List<Text> folded() {
            return texts.subList(shown().size(), texts.size());
        }
    }

    /** The headline figures. */
    record Tiles(List<Tile> tiles) implements Block {}

    record Tile(Text label, Text value, Text unit, Text note) {}

    /** Amounts as horizontal bars, either way from 0, each with its value written beside it. */
    record Bars(Text title, List<Bar> bars) implements Block {
        /** Where a value lies between the least and the greatest, 0 included, in percent. */
        double position(double value) {
            double least = 0;
            double greatest = 0;
            for (Bar bar : bars) {
                least = Math.min(least, bar.value());
                greatest = Math.max(greatest, bar.value());
            }
            return greatest == least ? 0 : 100 * (value - least) / (greatest - least);
        }
    }

    record Bar(Text label, String colour, double value, Text text) {}
}

package org.tieline.report.page;

import java.util.List;

/**
 * How a series is drawn. The colours are Okabe and Ito's, which stay apart under colour blindness.
 *
 * @param dash 0 for a solid line, or the number of a pattern
 */
public record SeriesStyle(String colour, int dash, Mark mark) {
    public static final String BLUE = "#0072b2";
    public static final String ORANGE = "#e69f00";
    public static final String GREEN = "#009e73";
    public static final String PURPLE = "#cc79a7";
    public static final String SKY = "#56b4e9";
    public static final String VERMILION = "#d55e00";
    public static final String BLACK = "#222222";
    public static final String GREY = "#767f88";

    public static final SeriesStyle LIMIT = new SeriesStyle(GREY, 1, Mark.LIMIT);

    private static final List<String> AREAS = List.of(BLUE, ORANGE, GREEN, PURPLE, SKY, VERMILION, BLACK);

    /** From Paul Tol's muted scheme, which is also safe under colour blindness. */
    private static final List<String> LINKS = List.of("#332288", "#999933", "#882255", "#44aa99");

    public enum Mark {
        LINE,
        /** A thin line that the others stay within. */
        LIMIT,
        /** A filled area on top of those before it, or below them where it is negative. */
        STACK
    }

    public static SeriesStyle line(String colour) {
        return new SeriesStyle(colour, 0, Mark.LINE);
    }

    public static SeriesStyle stack(String colour) {
        return new SeriesStyle(colour, 0, Mark.STACK);
    }

    /**
     * The style of the link with this index. Links have darker colours than areas, so that the two are not confused.
     */
    public static SeriesStyle ofLink(int index) {
        return new SeriesStyle(LINKS.get(index % LINKS.size()), index / LINKS.size(), Mark.LINE);
    }

    /** The style of the area with this index, the same in every report. After seven areas, shades and dashes vary. */
    public static SeriesStyle ofArea(int index) {
        int lap = index / AREAS.size();
        String colour = AREAS.get(index % AREAS.size());
        double light = lap % 3 == 0 ? 0 : colour.equals(BLACK) ? 0.3 * (lap % 3) : lap % 3 == 1 ? -0.4 : 0.4;
        return new SeriesStyle(lighten(colour, light), lap, Mark.LINE);
    }

    /** One of several shades of a colour, from dark to light. */
    public static String shade(String colour, int index, int count) {
        return count == 1 ? colour : lighten(colour, Math.min(0.7, 0.22 * count) * (1.6 * index / (count - 1) - 0.6));
    }

    /** Moves a colour that share of the way to white, or to black if it is negative. */
    private static String lighten(String colour, double light) {
        int shade = 1;
        for (int at = 1; at < 7; at += 2) {
            int channel = Integer.parseInt(colour, at, at + 2, 16);
            shade = shade << 8 | (int) Math.round(channel + light * (light < 0 ? channel : 255 - channel));
        }
        return "#" + Integer.toHexString(shade).substring(1);
    }
}

package org.tieline.results.compare;

import org.tieline.output.UnitText;
import org.tieline.text.Text;

/** A column of the results' tables of buses, corridors and rivers, as a comparison shows it. */
public enum NetworkFigure {
    BUS_PRICE(2, "comparison.busPrice", "term.bus"),
    CORRIDOR_FLOW(1, "comparison.corridorFlow", "term.corridor"),
    CORRIDOR_PRICE(2, "comparison.corridorPrice", "term.corridor"),
    RIVER_FLOW(1, "comparison.riverFlow", "term.river"),
    RIVER_PRICE(2, "comparison.riverPrice", "term.river");

    private final String titleKey;
    private final String nameKey;
    final int decimals;

    NetworkFigure(int decimals, String titleKey, String nameKey) {
        this.titleKey = titleKey;
        this.nameKey = nameKey;
        this.decimals = decimals;
    }

    Text title() {
        return Text.of(titleKey);
    }

    Text nameHeading() {
        return Text.of(nameKey);
    }

    Text unit(Text currency) {
        return switch (this) {
            case BUS_PRICE, CORRIDOR_PRICE -> UnitText.per(currency, UnitText.MWH);
            case RIVER_PRICE -> UnitText.per(currency, UnitText.HM3);
            case CORRIDOR_FLOW -> UnitText.MW;
            case RIVER_FLOW -> UnitText.M3S;
        };
    }
}

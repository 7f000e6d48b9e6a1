package org.tieline.input.read;

import java.util.List;
import org.tieline.api.InputException;
import org.tieline.input.container.TableSet;
import org.tieline.input.schema.Limits;
import org.tieline.input.schema.StudyTables;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.InputTable;
import org.tieline.input.table.Problems;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Grid;
import org.tieline.text.Place;
import org.tieline.text.Problem;

/**
 * A study's size in asset-periods. Its assets are its buses, links, corridors and rivers, and the rows of every table of assets.
 * Each table may be within its own limits while this product is far beyond any machine.
 */
public final class StudySize {
    private StudySize() {}

    private static long ofNetwork(Grid grid) {
        return (long) grid.buses().size()
                + grid.links().size()
                + grid.corridors().size()
                + grid.rivers().size();
    }

    /** The size of the public part and these areas. */
    public static long of(Grid grid, List<AreaData> areas) {
        long assets = ofNetwork(grid);
        for (AreaData area : areas) {
            assets += area.assetCount();
        }
        return assets * grid.timeline().size();
    }

    /**
     * Refuses a study that is too large. It counts rows, so that it can run before any series takes memory. Mistakes in
     * the rows are reported later, when they are read.
     */
    static void requireWithinLimit(Grid grid, List<TableSet> areas, Problems problems) {
        long assets = ofNetwork(grid);
        long most = grid.links().size();
        Place largest = Place.of("links.csv");
        for (TableSet part : areas) {
            for (TableSpec spec : StudyTables.ASSET_TABLES) {
                InputTable table = part.table(spec, new Problems());
                assets += table.rows().size();
                if (table.rows().size() > most) {
                    most = table.rows().size();
                    largest = table.place();
                }
            }
        }
        long periods = grid.timeline().size();
        if (assets * periods > Limits.ASSET_PERIODS) {
            problems.add(new InputException(
                    Place.NONE,
                    Problem.of(
                            "limits.study",
                            "assets",
                            assets,
                            "periods",
                            periods,
                            "size",
                            assets * periods,
                            "limit",
                            Limits.ASSET_PERIODS,
                            "table",
                            largest,
                            "rows",
                            most)));
            problems.stopOnErrors();
        }
    }
}

package org.tieline.area.excess;

import java.util.List;
import java.util.Optional;
import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.AssetKind;
import org.tieline.area.kind.AssetModel;
import org.tieline.area.kind.Colour;
import org.tieline.area.kind.PowerKind;
import org.tieline.area.plant.PlantCosts;
import org.tieline.input.read.AreaSheets;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.CellText;
import org.tieline.model.assets.AreaData;
import org.tieline.model.assets.Assets;
import org.tieline.model.study.Timeline;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Power that an area must produce and cannot use. It has no table: every area has it, at the study's excess cost. */
public final class ExcessKind implements AssetKind {
    public static final PowerKind POWER =
            new PowerKind("excess", Text.of("term.excess"), PowerKind.Role.DUMP, Colour.GREY, 0);

    @Override
    public List<TableSpec> tables() {
        return List.of();
    }

    @Override
    public Optional<Assets> read(AreaSheets sheets) {
        return Optional.empty();
    }

    /** Warns of a plant that is paid more than dumping costs, since it runs flat out whatever the demand. */
    @Override
    public void warn(AreaSheets sheets, AreaData area) {
        double cost = sheets.grid().settings().excessCost();
        PlantCosts.warn(
                sheets,
                area,
                own -> own < -cost,
                own -> Problem.of("assets.paidMoreThanExcess", "cost", own, "excessCost", CellText.show(cost)));
    }

    @Override
    public List<PowerKind> powerKinds() {
        return List.of(POWER);
    }

    @Override
    public boolean isLastResort() {
        return true;
    }

    @Override
    public AssetModel addTo(AreaProgram program) {
        return new ExcessModel(program);
    }

    @Override
    public long variables(Timeline timeline, AreaData area) {
        return (long) timeline.size() * area.siting().buses().size();
    }
}

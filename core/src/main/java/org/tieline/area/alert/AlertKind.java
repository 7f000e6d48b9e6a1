package org.tieline.area.alert;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tieline.area.hydro.HydroSchema;
import org.tieline.area.kind.AreaProgram;
import org.tieline.area.kind.AssetKind;
import org.tieline.area.kind.AssetModel;
import org.tieline.input.read.AreaSheets;
import org.tieline.input.schema.TableSpec;
import org.tieline.input.table.Row;
import org.tieline.input.time.SeriesOverrides;
import org.tieline.model.assets.AreaData;
import org.tieline.model.assets.Assets;
import org.tieline.model.study.Series;
import org.tieline.model.study.Timeline;
import org.tieline.text.Problem;
import org.tieline.text.Text;

/** Alert curves. They have no table of their own, but two columns of hydro.csv. */
public final class AlertKind implements AssetKind {
    /** Stands for a cost that neither the row nor series.csv gives. No real one is negative. */
    private static final Series NO_COST = Series.constant(-1);

    @Override
    public List<TableSpec> tables() {
        return List.of();
    }

    @Override
    public Optional<Assets> read(AreaSheets sheets) {
        SeriesOverrides series = sheets.series();
        List<Row> rows = sheets.table(HydroSchema.HYDRO).rows();
        var curves = new ArrayList<AlertCurves.Curve>();
        for (int h = 0; h < rows.size(); h++) {
            Row row = rows.get(h);
            if (series.changes(row, HydroSchema.ALERT_VOLUME) || row.number(HydroSchema.ALERT_VOLUME) > 0) {
                var curve = new AlertCurves.Curve(
                        h,
                        row.name(),
                        series.of(row, HydroSchema.ALERT_VOLUME),
                        series.of(row, HydroSchema.ALERT_COST, NO_COST));
                requireCost(sheets, row, curve);
                curves.add(curve);
            }
        }
        return Optional.of(new AlertCurves(curves));
    }

    private static void requireCost(AreaSheets sheets, Row row, AlertCurves.Curve curve) {
        boolean varies = sheets.series().changes(row, HydroSchema.ALERT_COST);
        IntStream.range(0, sheets.labels().timeline().size())
                .filter(t -> curve.volumeHm3().at(t) > 0 && curve.costPerHm3().at(t) < 0)
                .findFirst()
                .ifPresent(t -> row.error(
                        HydroSchema.ALERT_COST,
                        (varies
                                        ? Problem.of(
                                                "waterInput.alertCostInPeriod",
                                                "period",
                                                sheets.labels().describe(t, false))
                                        : Problem.of("waterInput.alertCost"))
                                .advising(Text.of("waterInput.writeAlertCost"))));
    }

    @Override
    public void warn(AreaSheets sheets, AreaData area) {
        SeriesOverrides series = sheets.series();
        for (Row row : sheets.table(HydroSchema.HYDRO).rows()) {
            if (!series.isBlank(row, HydroSchema.ALERT_COST) && series.isBlank(row, HydroSchema.ALERT_VOLUME)) {
                row.warning(HydroSchema.ALERT_COST, Problem.of("waterInput.costWithoutAlert"));
            }
        }
    }

    @Override
    public AssetModel addTo(AreaProgram program) {
        return new AlertModel(program, program.area().get(AlertCurves.class).list());
    }

    @Override
    public long variables(Timeline timeline, AreaData area) {
        return area.get(AlertCurves.class).list().stream()
                .mapToLong(curve -> 2 * timeline.count(t -> timeline.period(t).block() == 0 && curve.bites(t)))
                .sum();
    }

    @Override
    public Set<String> resultFiles() {
        return Set.of(AlertResults.FILE);
    }
}

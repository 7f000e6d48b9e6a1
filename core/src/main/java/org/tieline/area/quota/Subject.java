package org.tieline.area.quota;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tieline.area.fuel.Fuels;
import org.tieline.area.hydro.HydroKind;
import org.tieline.area.kind.PowerKind;
import org.tieline.area.renewable.RenewableKind;
import org.tieline.area.thermal.ThermalKind;
import org.tieline.area.thermal.ThermalPlants;
import org.tieline.model.assets.AreaData;
import org.tieline.output.UnitText;
import org.tieline.text.Text;

/**
 * What a quota counts.
 *
 * @param index of the fuel or the plant in its table
 */
record Subject(Type type, int index, String name) {
    enum Type {
        FUEL("assets.aFuel"),
        CO2("assets.emissions"),
        THERMAL("assets.aThermalPlant"),
        RENEWABLE("assets.aRenewablePlant"),
        HYDRO("assets.aHydroPlant");

        private final String wordsKey;

        Type(String wordsKey) {
            this.wordsKey = wordsKey;
        }

        /** The kind of the plants whose output counts. */
        Text words() {
            return Text.of(wordsKey);
        }

        PowerKind power() {
            return switch (this) {
                case FUEL, CO2, THERMAL -> ThermalKind.POWER;
                case RENEWABLE -> RenewableKind.POWER;
                case HYDRO -> HydroKind.POWER;
            };
        }
    }

    static final Subject CO2 = new Subject(Type.CO2, 0, "co2");

    /** The units that each MWh counts for, by the index of each plant that counts, in the order of the table. */
    Map<Integer, Double> perMwh(AreaData area) {
        if (type != Type.FUEL && type != Type.CO2) {
            return Map.of(index, 1.0);
        }
        Fuels fuels = area.get(ThermalPlants.class).fuels();
        double[] rates = type == Type.FUEL ? fuels.burntPerMwh(index) : fuels.emittedPerMwh();
        var counted = new TreeMap<Integer, Double>();
        IntStream.range(0, rates.length).filter(p -> rates[p] > 0).forEach(p -> counted.put(p, rates[p]));
        return counted;
    }

    /** The unit as result files spell it. */
    String unitId() {
        return type == Type.FUEL ? "units" : type == Type.CO2 ? "t" : "mwh";
    }

    Text unit() {
        return switch (type) {
            case FUEL -> Text.of("units.units");
            case CO2 -> UnitText.TONNES;
            case THERMAL, RENEWABLE, HYDRO -> UnitText.MWH;
        };
    }
}

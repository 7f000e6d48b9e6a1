package org.tieline.area.battery;

import java.util.List;
import java.util.Optional;
import org.tieline.area.kind.Headroom;
import org.tieline.area.kind.PowerKind;
import org.tieline.input.schema.Spelling;
import org.tieline.text.Text;

/** The rows of an area's batteries.csv, in its order. */
record Batteries(List<Battery> list) implements Headroom.Source {
    @Override
    public int count() {
        return list.size();
    }

    @Override
    public Optional<Text> unlimitedLoad(int period) {
        return list.stream()
                .filter(battery -> Double.isInfinite(battery.maxMwh())
                        && Double.isInfinite(battery.maxChargeMw().at(period)))
                .map(battery -> Text.of("assets.battery", "name", Spelling.quote(battery.name())))
                .findFirst();
    }

    @Override
    public List<Headroom> headroom() {
        return list.stream()
                .map(battery -> new Headroom(
                        battery.name(), t -> -battery.maxChargeMw().at(t), battery.maxMw(), battery.maxReserveMw()))
                .toList();
    }

    @Override
    public PowerKind gives() {
        return BatteryKind.DISCHARGE;
    }

    @Override
    public Optional<PowerKind> draws() {
        return Optional.of(BatteryKind.CHARGE);
    }
}

package org.tieline.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.tieline.testing.Calendar.Slot;
import org.tieline.testing.Rows.Row;

/**
 * Checks written results against the study's files, with none of the product's code: balances, limits and costs. Results
 * that call their prices settled must also pass the {@link PriceAudit}.
 */
public final class Audit {
    /** In MW, m³/s or hm³. */
    static final double SMALL = 1e-4;

    /** The price tolerance of the default options, to which the central method is held too. */
    public static final double USUAL_PRICE_TOLERANCE = 0.01;

    private final Path study;
    private final Path results;
    private final Map<String, Double> settings =
            new HashMap<>(Map.of("discount_rate", 0.0, "deficit_cost_per_mwh", 1000.0, "excess_cost_per_mwh", 1000.0));
    private final Calendar calendar;
    private final NetworkAudit network;

    /** By period and bus. */
    private final Map<List<Object>, Double> imports = new HashMap<>();

    private final Map<String, Double> rents = new HashMap<>();

    private Audit(Path study, Path results) {
        this.study = study;
        this.results = results;
        Rows.read(study.resolve("study.csv"))
                .forEach(row ->
                        settings.computeIfPresent(row.text("setting"), (name, value) -> row.number("value", value)));
        settings.put(
                "reserve_cost_per_mwh",
                Rows.where(study.resolve("study.csv"), "setting", "reserve_cost_per_mwh").stream()
                        .filter(row -> row.has("value"))
                        .map(row -> row.number("value"))
                        .findFirst()
                        .orElse(settings.get("deficit_cost_per_mwh") / 2));
        calendar = new Calendar(study, settings.get("discount_rate"));
        network = new NetworkAudit(study, results, calendar);
    }

    /** Audits a run that had the usual price tolerance, or none. */
    public static void check(Path study, Path results) {
        check(study, results, USUAL_PRICE_TOLERANCE);
    }

    public static void check(Path study, Path results, double priceTolerance) {
        checkPlan(study, results);
        if (Rows.json(results.resolve("summary.json"))
                .required("prices_settled")
                .asBoolean()) {
            assertThat(PriceAudit.of(study, results, priceTolerance).all())
                    .as("faults in results whose prices have settled")
                    .isEmpty();
        }
    }

    /** Audits the balances, limits and costs alone. */
    public static void checkPlan(Path study, Path results) {
        new Audit(study, results).checkAll();
    }

    private void checkAll() {
        List<Row> priceRows = Rows.read(results.resolve("prices.csv"));
        assertThat(priceRows).as("rows with no price").allMatch(row -> row.has("price_per_mwh"));
        network.check();
        JsonNode summary = Rows.json(results.resolve("summary.json"));
        List<Row> areas = Rows.read(study.resolve("areas.csv"));
        double total = links();
        double net = 0;
        // A flow that is rounded to 12 digits, at the dearest price, over the whole horizon.
        double rounding = 1e-7
                        * settings.get("deficit_cost_per_mwh")
                        * calendar.slots().stream()
                                .mapToDouble(calendar::weight)
                                .sum()
                + 1e-9 * Math.abs(summary.get("total_cost").asDouble());
        for (int a = 0; a < areas.size(); a++) {
            String name = areas.get(a).text("name");
            List<String> buses = network.buses(name);
            double gross = 0;
            if (areas.get(a).text("transit").equals("yes")) {
                buses.forEach(bus -> calendar.slots()
                        .forEach(slot -> assertThat(received(slot, bus))
                                .as("power kept by %s", bus)
                                .isCloseTo(0, within(SMALL))));
            } else {
                gross = new AreaAudit(
                                study.resolve("areas").resolve(name),
                                results.resolve("areas").resolve(name),
                                calendar,
                                settings)
                        .check(name, network, this::received);
            }
            double payments = calendar.slots().stream()
                    .mapToDouble(slot -> calendar.weight(slot)
                            * buses.stream()
                                    .mapToDouble(bus -> network.price(slot, bus) * received(slot, bus))
                                    .sum())
                    .sum();
            JsonNode account = summary.get("areas").get(a);
            assertThat(account.get("name").asText()).isEqualTo(name);
            assertThat(account.get("gross_cost").asDouble())
                    .as("gross cost of %s", name)
                    .isCloseTo(gross, within(rounding));
            assertThat(account.get("payments").asDouble())
                    .as("payments of %s", name)
                    .isCloseTo(payments, within(rounding));
            assertThat(account.get("congestion_income").asDouble())
                    .isCloseTo(rents.getOrDefault(name, 0.0), within(rounding));
            assertThat(account.get("net_cost").asDouble())
                    .isCloseTo(gross + payments - rents.getOrDefault(name, 0.0), within(rounding));
            total += gross;
            net += account.get("net_cost").asDouble();
        }
        assertThat(summary.get("total_cost").asDouble())
                .as("the cost of the dispatch")
                .isCloseTo(total, within(rounding));
        assertThat(net).as("the sum of the net costs").isCloseTo(total, within(rounding));
        checkGap(summary);
        assertThat(priceRows.stream().allMatch(row -> row.text("settled").equals("yes")))
                .as("whether prices.csv calls every price settled")
                .isEqualTo(summary.required("prices_settled").asBoolean());
    }

    private static void checkGap(JsonNode summary) {
        double total = summary.get("total_cost").asDouble();
        double distance = total - summary.get("lower_bound").asDouble();
        assertThat(distance).isNotNegative();
        assertThat(summary.get("gap").asDouble())
                .isCloseTo(distance == 0 ? 0 : total == 0 ? 1 : distance / Math.abs(total), within(1e-12));
    }

    /** Checks the flows, notes each bus's imports and each area's rents, and returns the links' cost. */
    private double links() {
        Calendar.Lookup series = calendar.lookup(study.resolve("series.csv"), List.of());
        double total = 0;
        for (Row link : Rows.read(study.resolve("links.csv"))) {
            for (Slot slot : calendar.slots()) {
                ToDoubleBiFunction<String, Double> value = (column, fallback) ->
                        series.get(link.text("name") + "." + column, slot, link.number(column, fallback));
                Row flow = network.flow(slot, link.text("name"));
                double forward = flow.number("forward_mw");
                double reverse = flow.number("reverse_mw");
                double max = value.applyAsDouble("max_mw", 0.0);
                double loss = value.applyAsDouble("loss", 0.0);
                assertThat(forward).isBetween(0.0, calendar.usable(max, link, slot, series) + SMALL);
                assertThat(reverse)
                        .isBetween(
                                0.0,
                                calendar.usable(value.applyAsDouble("max_reverse_mw", max), link, slot, series)
                                        + SMALL);
                assertThat(flow.number("loss_mw")).isCloseTo(loss * (forward + reverse), within(SMALL));
                double cost = calendar.weight(slot) * value.applyAsDouble("cost_per_mwh", 0.0) * (forward + reverse);
                Map<String, Double> delivered = Map.of(
                        link.text("from"),
                        (1 - loss) * reverse - forward,
                        link.text("to"),
                        (1 - loss) * forward - reverse);
                double rent = delivered.entrySet().stream()
                                .mapToDouble(end ->
                                        calendar.weight(slot) * network.price(slot, end.getKey()) * end.getValue())
                                .sum()
                        - cost;
                delivered.forEach((bus, mw) -> {
                    imports.merge(List.of(slot.key(), bus), mw, Double::sum);
                    rents.merge(network.owner(bus), rent / 2, Double::sum);
                });
                total += cost;
            }
        }
        return total;
    }

    private double received(Slot slot, String bus) {
        return imports.getOrDefault(List.of(slot.key(), bus), 0.0);
    }
}

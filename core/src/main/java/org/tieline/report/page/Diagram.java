package org.tieline.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.text.Language;
import org.tieline.text.Text;

/** A network of areas, or of buses. The page lays it out to fit its width. */
public final class Diagram extends Drawing {
    /** An area, or a bus with the colour of its area. */
    public record Node(
            String name,
            String colour,
            boolean transit,
            double importGwh,
            @Nullable Bus bus) {}

    /** What only a bus has: its owner, and its mean price. */
    public record Bus(String area, double price) {}

    /**
     * All the links between two nodes.
     *
     * @param from the index of the node that sends more than it gets back
     * @param congestedShare of all hours
     */
    public record Edge(
            int from, int to, double sentGwh, double returnedGwh, double congestedHours, double congestedShare) {}

    private final @Nullable Text priceUnit;
    private final List<Node> nodes;
    private final List<Edge> edges;

    /** A diagram of buses has a unit for their prices, and one of areas has none. */
    public Diagram(Text title, Text note, @Nullable Text priceUnit, List<Node> nodes, List<Edge> edges) {
        super("network", title, note);
        this.priceUnit = priceUnit;
        this.nodes = nodes;
        this.edges = edges;
    }

    @Override
    void writeFields(JsonGenerator json, Language language) throws IOException {
        if (priceUnit != null) {
            json.writeStringField("priceUnit", priceUnit.in(language));
        }
        json.writeArrayFieldStart("nodes");
        for (Node node : nodes) {
            json.writeStartObject();
            json.writeStringField("name", node.name());
            json.writeStringField("colour", node.colour());
            json.writeBooleanField("transit", node.transit());
            json.writeNumberField("importGwh", node.importGwh());
            Bus bus = node.bus();
            if (bus != null) {
                json.writeStringField("area", bus.area());
                json.writeNumberField("price", bus.price());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("edges");
        for (Edge edge : edges) {
            json.writeStartObject();
            json.writeNumberField("from", edge.from());
            json.writeNumberField("to", edge.to());
            json.writeNumberField("sentGwh", edge.sentGwh());
            json.writeNumberField("returnedGwh", edge.returnedGwh());
            json.writeNumberField("congestedHours", edge.congestedHours());
            json.writeNumberField("congestedShare", edge.congestedShare());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}

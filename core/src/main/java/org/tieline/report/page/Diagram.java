package org.tieline.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;

/** A network of areas. The page lays it out to fit its width. */
public final class Diagram extends Drawing {
    public record Node(String name, String colour, boolean transit, double importGwh) {}

    /**
     * All the links between two areas.
     *
     * @param from the index of the area that sends more than it gets back
     * @param congestedShare of all hours
     */
    public record Edge(
            int from, int to, double sentGwh, double returnedGwh, double congestedHours, double congestedShare) {}

    private final List<Node> nodes;
    private final List<Edge> edges;

    public Diagram(String title, String note, List<Node> nodes, List<Edge> edges) {
        super("network", title, note);
        this.nodes = nodes;
        this.edges = edges;
    }

    @Override
    void writeFields(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("nodes");
        for (Node node : nodes) {
            json.writeStartObject();
            json.writeStringField("name", node.name());
            json.writeStringField("colour", node.colour());
            json.writeBooleanField("transit", node.transit());
            json.writeNumberField("importGwh", node.importGwh());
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

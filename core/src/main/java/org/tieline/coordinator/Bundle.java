package org.tieline.coordinator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.protocol.Signal;

/** Every vertex so far, by operator and in the order of their signals. */
record Bundle(List<List<Vertex>> vertices) {
    List<Point> points(int operator, Predicate<Vertex> chosen) {
        return vertices.get(operator).stream().filter(chosen).map(Vertex::point).toList();
    }

    /** The newest vertices, newest first. */
    Stream<Vertex> newest(int operator) {
        List<Vertex> own = vertices.get(operator);
        return IntStream.range(0, own.size()).mapToObj(k -> own.get(own.size() - 1 - k));
    }

    Stream<Cut> newestCuts(int operator) {
        return newest(operator).flatMap(vertex -> Stream.ofNullable(vertex.cut()));
    }

    Point last(int operator) {
        return newest(operator).findFirst().orElseThrow().point();
    }

    /** The last few vertices, in the order of their signals. */
    List<Vertex> answers(int operator, int count) {
        List<Vertex> own = vertices.get(operator);
        return own.subList(Math.max(0, own.size() - count), own.size());
    }

    /** An operator's answers to the curves among this round's signals. */
    List<Slopes.Reply> replies(int operator, List<Signal> signals) {
        List<Vertex> own = vertices.get(operator);
        var replies = new ArrayList<Slopes.Reply>();
        for (int k = 0; k < signals.size(); k++) {
            if (signals.get(k) instanceof Signal.Curve curve) {
                double[] imports =
                        own.get(own.size() - signals.size() + k).point().imports();
                double[] prices = new double[imports.length];
                Arrays.setAll(prices, t -> curve.priceAt(imports[t], t));
                replies.add(new Slopes.Reply(imports, prices));
            }
        }
        return replies;
    }
}

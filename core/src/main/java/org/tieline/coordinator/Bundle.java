package org.tieline.coordinator;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
}

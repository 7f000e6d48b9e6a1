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

    /** The columns of the last few answers, in the order of their signals. */
    List<Point> lastAnswers(int operator, int count) {
        List<Vertex> own = vertices.get(operator);
        return own.subList(own.size() - count, own.size()).stream().map(Vertex::point).toList();
    }
}

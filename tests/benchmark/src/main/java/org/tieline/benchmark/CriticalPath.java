package org.tieline.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tieline.api.Options;
import org.tieline.area.AreaOperator;
import org.tieline.area.TableOperator;
import org.tieline.coordinator.Coordinator;
import org.tieline.coordinator.State;
import org.tieline.coordinator.bundle.Vertex;
import org.tieline.input.read.StudyReader;
import org.tieline.protocol.Answer;
import org.tieline.protocol.DispatchOrder;
import org.tieline.protocol.Signal;

/**
 * A run with each area timed alone, to tell what it would take with a machine for each.
 *
 * @param exchanges with the areas, in all: the rounds, and the post-process with its final dispatch
 * @param seconds the slowest area of each exchange, plus the coordinator
 */
record CriticalPath(int exchanges, double seconds) {
    static CriticalPath measure(Path folder, Options options) {
        StudyReader.Contents study = StudyReader.readAll(StudyReader.open(folder));
        var coordinator = new Coordinator(study.grid(), options);
        List<AreaOperator> operators = study.areas().stream()
                .<AreaOperator>map(area -> new TableOperator(study.grid(), area))
                .toList();
        List<List<Vertex>> vertices = operators.stream()
                .<List<Vertex>>map(operator -> new ArrayList<>())
                .toList();
        double[] seconds = {0};
        int exchanges = 0;
        State state = coordinator.start(List.of());
        while (state.outcome() == null) {
            exchanges++;
            List<List<Signal>> signals = state.signals();
            List<List<Answer>> answers = slowest(
                    operators.size(),
                    o -> signals.get(o).stream().map(operators.get(o)::answer).toList(),
                    seconds);
            long began = System.nanoTime();
            Coordinator.Step step = coordinator.step(state, vertices, answers, () -> 0);
            seconds[0] += (System.nanoTime() - began) / 1e9;
            IntStream.range(0, vertices.size())
                    .forEach(o -> vertices.get(o).addAll(step.vertices().get(o)));
            state = step.state();
        }
        List<DispatchOrder> orders = state.outcome().orders(study.grid());
        slowest(operators.size(), o -> operators.get(o).dispatch(orders.get(o)), seconds);
        operators.forEach(AreaOperator::close);
        return new CriticalPath(exchanges + 1, seconds[0]);
    }

    private static <T> List<T> slowest(int areas, IntFunction<T> work, double[] seconds) {
        var results = new ArrayList<T>();
        long longest = 0;
        for (int o = 0; o < areas; o++) {
            long began = System.nanoTime();
            results.add(work.apply(o));
            longest = Math.max(longest, System.nanoTime() - began);
        }
        seconds[0] += longest / 1e9;
        return results;
    }
}

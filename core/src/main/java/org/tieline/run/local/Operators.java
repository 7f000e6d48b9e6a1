package org.tieline.run.local;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.TielineException;
import org.tieline.area.AreaOperator;
import org.tieline.area.Dispatch;
import org.tieline.area.TableOperator;
import org.tieline.model.assets.AreaData;
import org.tieline.model.study.Grid;
import org.tieline.protocol.Answer;
import org.tieline.protocol.DispatchOrder;
import org.tieline.protocol.Signal;
import org.tieline.text.Text;

/** Every area's operator, worked in parallel. Each gets the signals that depend on earlier ones in order, so threads cannot change an answer. */
public final class Operators implements AutoCloseable {
    private final List<Supplier<AreaOperator>> areas;
    private final @Nullable AreaOperator[] operators;
    private final ExecutorService pool;

    /** For areas that are described by tables. */
    public Operators(Grid grid, List<AreaData> areas, int threads) {
        this(
                areas.stream()
                        .<Supplier<AreaOperator>>map(area -> () -> new TableOperator(grid, area))
                        .toList(),
                threads);
    }

    /**
     * For any areas. Each operator is made on first use, on a worker thread, so that their models are built in
     * parallel.
     */
    public Operators(List<Supplier<AreaOperator>> areas, int threads) {
        this.areas = areas;
        operators = new AreaOperator[areas.size()];
        pool = Executors.newFixedThreadPool(threads, task -> {
            var thread = new Thread(task, "tieline-area");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** One exchange: the answers to each operator's signals. */
    public List<List<Answer>> answer(List<List<Signal>> signals) {
        List<AreaOperator> all = each((o, operator) -> operator);
        Answer[][] answers = signals.stream().map(own -> new Answer[own.size()]).toArray(Answer[][]::new);
        var tasks = new ArrayList<Callable<Object>>();
        for (int o = 0; o < answers.length; o++) {
            AreaOperator operator = all.get(o);
            List<Signal> own = signals.get(o);
            Answer[] into = answers[o];
            tasks.add(Executors.callable(
                    () -> answerInOrder(operator, own, into, k -> !operator.isIndependent(own.get(k)))));
        }
        // Signal by signal rather than area by area, so that threads share an area only when the others are done.
        for (int next = 0; next < signals.stream().mapToInt(List::size).max().orElse(0); next++) {
            int k = next;
            IntStream.range(0, answers.length)
                    .filter(o -> k < answers[o].length
                            && all.get(o).isIndependent(signals.get(o).get(k)))
                    .forEach(o -> tasks.add(Executors.callable(() -> all.get(o)
                            .answerAside(signals.get(o).get(k))
                            .ifPresent(answer -> answers[o][k] = answer))));
        }
        run(tasks);
        return each((o, operator) -> {
            answerInOrder(operator, signals.get(o), answers[o], k -> answers[o][k] == null);
            return List.of(answers[o]);
        });
    }

    private static void answerInOrder(
            AreaOperator operator, List<Signal> signals, Answer[] answers, IntPredicate chosen) {
        IntStream.range(0, answers.length).filter(chosen).forEach(k -> answers[k] = operator.answer(signals.get(k)));
    }

    public List<Dispatch> dispatch(List<DispatchOrder> orders) {
        return each((o, operator) -> operator.dispatch(orders.get(o)));
    }

    private <T> List<T> each(BiFunction<Integer, AreaOperator, T> work) {
        return run(IntStream.range(0, operators.length)
                .<Callable<T>>mapToObj(o -> () -> work.apply(o, operator(o)))
                .toList());
    }

    private <T> List<T> run(List<Callable<T>> tasks) {
        var results = new ArrayList<T>();
        try {
            for (Future<T> done : pool.invokeAll(tasks)) {
                results.add(done.get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TielineException(Text.of("run.interrupted"), e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
        return results;
    }

    private AreaOperator operator(int index) {
        AreaOperator operator = operators[index];
        if (operator == null) {
            operator = areas.get(index).get();
            operators[index] = operator;
        }
        return operator;
    }

    /** Waits for solves under way, even after an interrupt: closing a solver in use would crash the process. */
    @Override
    public void close() {
        pool.shutdownNow();
        boolean interrupted = false;
        while (!pool.isTerminated()) {
            try {
                pool.awaitTermination(1, TimeUnit.DAYS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        for (AreaOperator operator : operators) {
            if (operator != null) {
                operator.close();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

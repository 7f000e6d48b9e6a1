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
import org.tieline.protocol.Order;
import org.tieline.protocol.Signal;

/** Every area's operator, worked in parallel. Each gets its signals in order, so threads cannot change an answer. */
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
        pool = Executors.newFixedThreadPool(Math.min(threads, areas.size()), task -> {
            var thread = new Thread(task, "tieline-area");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** One exchange: the answers to each operator's signals. */
    public List<List<Answer>> answer(List<List<Signal>> signals) {
        return each(
                (o, operator) -> signals.get(o).stream().map(operator::answer).toList());
    }

    public List<Dispatch> dispatch(List<Order> orders) {
        return each((o, operator) -> operator.dispatch(orders.get(o)));
    }

    private <T> List<T> each(BiFunction<Integer, AreaOperator, T> work) {
        List<Callable<T>> tasks = IntStream.range(0, operators.length)
                .<Callable<T>>mapToObj(o -> () -> work.apply(o, operator(o)))
                .toList();
        var results = new ArrayList<T>();
        try {
            for (Future<T> done : pool.invokeAll(tasks)) {
                results.add(done.get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TielineException("The run was interrupted.", e);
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

package dev.bitsift.bench.run;

import dev.bitsift.bench.cases.Cell;
import dev.bitsift.bench.cases.Table;
import dev.bitsift.bench.harness.Skipped;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Measures the cells of tables, each in processes of its own.
 *
 * <p>The cells of a few rows form a batch. Their processes start and warm up side by side, which saves time. Then they
 * take turns, one iteration at a time while the others wait, so the cells of a row meet the same noise.
 */
public final class Runner {
    // A batch is closed when it has this many cells. Each is a live process, so more would need more memory.
    private static final int BATCH = 6;

    /** Hears of a cell that failed. The run goes on unless it throws. */
    @FunctionalInterface
    public interface FailureHandler {
        void failed(Cell cell, Exception cause) throws IOException;
    }

    private final Effort effort;
    private final Results results;
    private final FailureHandler handler;
    private final Progress progress = new Progress();
    private final Set<String> givenUp = new HashSet<>();

    public Runner(Effort effort, Results results, FailureHandler handler) {
        this.effort = effort;
        this.results = results;
        this.handler = handler;
    }

    /** Says which tables will be measured, so that the progress can estimate the time left. */
    public void expect(List<Table> tables) {
        Map<String, Integer> lacking = new LinkedHashMap<>();
        for (Table table : tables) {
            table.cells().forEach(cell -> lacking.put(cell.name(), Math.max(0, effort.jvms() - results.jvms(cell))));
        }
        progress.expect(lacking.values().stream().mapToInt(Integer::intValue).sum());
    }

    /** Measures until each cell has results from this many JVMs. It passes over the whole table once for each JVM. */
    public void measure(Table table, int jvms) throws IOException, InterruptedException {
        for (int pass = 1; pass <= jvms; pass++) {
            Map<String, Cell> batch = new LinkedHashMap<>();
            for (Table.Row row : table.rows()) {
                for (Cell cell : table.cells(row)) {
                    if (results.jvms(cell) < pass && !givenUp.contains(cell.name())) {
                        batch.putIfAbsent(cell.name(), cell);
                    }
                }
                if (batch.size() >= BATCH) {
                    measureBatch(batch.values());
                    batch.clear();
                }
            }
            measureBatch(batch.values());
        }
    }

    private void measureBatch(Collection<Cell> batch) throws IOException, InterruptedException {
        List<Cell> inProcesses = new ArrayList<>();
        for (Cell cell : batch) {
            progress.starting(cell.name());
            if (effort.isSmoke() && !Hyperscan.runs(cell) && cell.jvmSettings().isEmpty()) {
                keep(cell, () -> Jmh.smoke(cell));
            } else {
                inProcesses.add(cell);
            }
        }
        measureInTurn(inProcesses);
        progress.finished();
    }

    private void measureInTurn(List<Cell> cells) throws IOException, InterruptedException {
        Queue<CellProcess> started = new ConcurrentLinkedQueue<>();
        // Warming up keeps the JIT compiler busy too, so a machine has room for few processes at a time.
        ExecutorService pool =
                Executors.newFixedThreadPool(Math.min(2, Runtime.getRuntime().availableProcessors()));
        try {
            List<Future<CellProcess>> processes = pool.invokeAll(cells.stream()
                    .<Callable<CellProcess>>map(cell -> () -> warmedUp(cell, started))
                    .toList());
            takeTurns(processes);
            for (int i = 0; i < cells.size(); i++) {
                Future<CellProcess> process = processes.get(i);
                keep(cells.get(i), () -> process.get().result());
            }
        } finally {
            pool.shutdownNow();
            started.forEach(CellProcess::close);
        }
    }

    private CellProcess warmedUp(Cell cell, Queue<CellProcess> started) throws IOException, InterruptedException {
        CellProcess process =
                Hyperscan.runs(cell) ? Hyperscan.start(cell, effort) : new CellProcess(Jvm.command(cell, effort));
        started.add(process);
        if (process.advance() && cell.setting("run.pinned").isPresent()) {
            process.pin();
        }
        return process;
    }

    private static void takeTurns(List<Future<CellProcess>> processes) throws IOException, InterruptedException {
        List<CellProcess> running = new ArrayList<>();
        for (Future<CellProcess> process : processes) {
            try {
                running.add(process.get());
            } catch (ExecutionException reportedWithTheResults) {
                // A process that did not start takes no turns.
            }
        }
        while (!running.isEmpty()) {
            for (CellProcess process : List.copyOf(running)) {
                if (!process.advance()) {
                    running.remove(process);
                }
            }
        }
    }

    private void keep(Cell cell, Callable<Sample> sample) throws IOException, InterruptedException {
        try {
            results.add(cell.name(), sample.call());
        } catch (InterruptedException e) {
            throw e;
        } catch (Exception e) {
            givenUp.add(cell.name());
            Exception cause = e instanceof ExecutionException && e.getCause() instanceof Exception inner ? inner : e;
            if (cause instanceof Skipped) {
                System.err.println("skipped " + cell.name() + ": " + cause.getMessage());
            } else {
                handler.failed(cell, cause);
            }
        }
    }
}

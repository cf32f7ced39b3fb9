package upwell;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/**
 * Runs independent pieces of work on all cores. Each piece writes only its own results, so nothing depends on the
 * thread count; of several failures the one of the lowest piece is thrown. An interrupt of the calling thread ends the
 * work with a {@link CancellationException}.
 */
@Internal
public final class Parallel {
    private record Failure(int piece, Throwable cause) {}

    private final int pieces;
    private final IntConsumer work;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private final AtomicReference<Failure> failure = new AtomicReference<>();

    private Parallel(int pieces, IntConsumer work) {
        this.pieces = pieces;
        this.work = work;
    }

    public static void forEach(int pieces, IntConsumer work) {
        forEach(pieces, "", Progress.NONE, work);
    }

    /** The progress is the share of the pieces that are finished, on any thread. */
    public static void forEach(int pieces, String task, Progress progress, IntConsumer work) {
        new Parallel(pieces, work).run(task, progress);
    }

    /** For long loops that run on one thread. */
    public static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("cancelled");
        }
    }

    private void run(String task, Progress progress) {
        List<Thread> workers = new ArrayList<>();
        for (int i = 1; i < Math.min(pieces, Runtime.getRuntime().availableProcessors()); i++) {
            Thread worker = new Thread(() -> drain(task, Progress.NONE), "upwell-worker");
            worker.setDaemon(true);
            worker.start();
            workers.add(worker);
        }
        drain(task, progress);
        await(workers);
        stopIfCancelled();
        Failure first = failure.get();
        if (first != null) {
            if (first.cause() instanceof Error error) {
                throw error;
            }
            throw first.cause() instanceof RuntimeException e ? e : new IllegalStateException(first.cause());
        }
        progress.report(task, 1);
    }

    private void drain(String task, Progress progress) {
        for (int piece = next.getAndIncrement(); piece < pieces; piece = next.getAndIncrement()) {
            try {
                stopIfCancelled();
                progress.report(task, (double) finished.get() / pieces);
                work.accept(piece);
                finished.incrementAndGet();
            } catch (Throwable cause) {
                next.set(pieces);
                failure.accumulateAndGet(
                        new Failure(piece, cause), (a, b) -> a == null || b.piece() < a.piece() ? b : a);
            }
        }
    }

    private static void await(List<Thread> workers) {
        boolean interrupted = Thread.interrupted();
        for (Thread worker : workers) {
            while (worker.isAlive()) {
                if (interrupted) {
                    worker.interrupt();
                }
                try {
                    worker.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

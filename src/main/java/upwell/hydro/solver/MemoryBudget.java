package upwell.hydro.solver;

import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.function.ObjIntConsumer;
import upwell.Numbers;
import upwell.Parallel;
import upwell.Progress;
import upwell.UpwellException;

/**
 * Fits the matrices of influence into Java's heap. One matrix holds what every frequency shares, and each thread needs
 * one more, so a large mesh is solved on fewer threads.
 */
record MemoryBudget(long heapBytes) {
    /** The rest is for the young generation, the wave record and the results. */
    private static final double USABLE_SHARE = 0.65;

    static MemoryBudget ofHeap() {
        return new MemoryBudget(Runtime.getRuntime().maxMemory());
    }

    /** Refuses a hull of so many images and patches, with so many distinct points, if not even one thread fits. */
    void require(int images, int patches, int points) {
        int rows = Math.max(patches, points);
        if (threads(images, patches, rows) < 1) {
            double needed = 2 * matrixBytes(images, patches, rows) / USABLE_SHARE;
            throw new UpwellException("a mesh of " + Numbers.grouped((double) images * patches) + " panels"
                    + (points > patches ? " with so many points" : "") + " needs " + gigabytes(needed)
                    + " of memory, and Java may use " + gigabytes((double) heapBytes) + ". Use fewer "
                    + (points > patches ? "points" : "panels")
                    + (images == 1 ? " or a mesh with a plane of symmetry" : "")
                    + ". If the machine has that much memory, allow it with JAVA_OPTS=-Xmx"
                    + (long) Math.ceil(needed / 1e9) + "g");
        }
    }

    /** Runs pieces of work side by side, each with an influence of this geometry that no other is using. */
    void forEach(
            int pieces, Influence.Geometry geometry, String task, Progress progress, ObjIntConsumer<Influence> work) {
        Boundary boundary = geometry.boundary();
        Semaphore room =
                new Semaphore(Math.max(1, threads(boundary.mirrors.images(), boundary.count, geometry.points().count)));
        Queue<Influence> idle = new ConcurrentLinkedQueue<>();
        Parallel.forEach(pieces, task, progress, piece -> {
            acquire(room);
            try {
                Influence influence = idle.poll();
                influence = influence == null ? new Influence(geometry) : influence;
                work.accept(influence, piece);
                idle.add(influence);
            } finally {
                room.release();
            }
        });
    }

    private int threads(int images, int patches, int points) {
        return (int) (USABLE_SHARE * heapBytes / matrixBytes(images, patches, points)) - 1;
    }

    private static double matrixBytes(int images, int patches, int points) {
        return 2.0 * Float.BYTES * images * patches * Math.max(1, points);
    }

    private static String gigabytes(double bytes) {
        return Numbers.significant(bytes / 1e9, 2) + " GB";
    }

    private static void acquire(Semaphore room) {
        try {
            room.acquire();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("cancelled");
        }
    }
}

package upwell.hydro.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Numbers the corners of panels, and gives the same number to those that differ only by rounding. */
final class CornerIndex {
    /** The side of a cell of the hash, in tolerances. Most corners then need only their own cell searched. */
    private static final double CELL = 32;

    private final double tolerance;
    private final List<Xyz> corners = new ArrayList<>();
    private final Map<Long, List<Integer>> cells = new HashMap<>();

    /** The tolerance is in m. */
    CornerIndex(double tolerance) {
        this.tolerance = tolerance;
    }

    int number(Xyz corner) {
        for (long i = cell(corner.x() - tolerance); i <= cell(corner.x() + tolerance); i++) {
            for (long j = cell(corner.y() - tolerance); j <= cell(corner.y() + tolerance); j++) {
                for (long k = cell(corner.z() - tolerance); k <= cell(corner.z() + tolerance); k++) {
                    for (int known : cells.getOrDefault(key(i, j, k), List.of())) {
                        if (corners.get(known).minus(corner).length() <= tolerance) {
                            return known;
                        }
                    }
                }
            }
        }
        cells.computeIfAbsent(key(cell(corner.x()), cell(corner.y()), cell(corner.z())), key -> new ArrayList<>(1))
                .add(corners.size());
        corners.add(corner);
        return corners.size() - 1;
    }

    /** The numbers of a panel's corners, once each and in rising order: the same however the panel starts or faces. */
    List<Integer> signature(Panel panel, UnaryOperator<Xyz> move) {
        List<Integer> numbers = new ArrayList<>(4);
        for (Xyz corner : panel.corners()) {
            Integer number = number(move.apply(corner));
            if (!numbers.contains(number)) {
                numbers.add(number);
            }
        }
        numbers.sort(null);
        return numbers;
    }

    /** One key for the edge between two numbered corners, in either direction. The product spreads its hash. */
    static long edge(int one, int other) {
        return (((long) Math.min(one, other) << 32) + Math.max(one, other)) * 0x9E3779B97F4A7C15L;
    }

    /** Zero, where many corners lie, is in the middle of a cell. */
    private long cell(double coordinate) {
        return Math.round(coordinate / (CELL * tolerance));
    }

    private static long key(long i, long j, long k) {
        return (i * 1_000_003 + j) * 1_000_033 + k;
    }
}

package upwell.hydro.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import upwell.hydro.mesh.Mirrors;
import upwell.hydro.mesh.Xyz;

/** Field points or wave directions, with those that are mirror images of each other reduced to one. */
final class Folded {
    /** Two that agree to this are the same. */
    private static final double ROUNDING = 1e-9;

    private final List<Xyz> distinct = new ArrayList<>();
    private final int[] indices;
    private final int[] images;

    Folded(List<Xyz> given, Mirrors mirrors) {
        indices = new int[given.size()];
        images = new int[given.size()];
        Map<List<Long>, Integer> known = new HashMap<>();
        for (int i = 0; i < indices.length; i++) {
            Xyz folded = given.get(i);
            while ((mirrors.x() && folded.x() < 0) || (mirrors.y() && folded.y() < 0)) {
                images[i]++;
                folded = mirrors.image(images[i], given.get(i));
            }
            List<Long> key = List.of(Math.round(folded.x() / ROUNDING), Math.round(folded.y() / ROUNDING));
            if (known.putIfAbsent(key, distinct.size()) == null) {
                distinct.add(folded);
            }
            indices[i] = known.getOrDefault(key, 0);
        }
    }

    /** Of directions of travel in degrees anticlockwise from x, as unit vectors. */
    static Folded headings(double[] degrees, Mirrors mirrors) {
        return new Folded(
                Arrays.stream(degrees)
                        .map(Math::toRadians)
                        .mapToObj(angle -> new Xyz(StrictMath.cos(angle), StrictMath.sin(angle), 0))
                        .toList(),
                mirrors);
    }

    /** How many were given. */
    int count() {
        return indices.length;
    }

    List<Xyz> distinct() {
        return distinct;
    }

    /** Where the one that was given at this index stands among the distinct ones. */
    int index(int given) {
        return indices[given];
    }

    /** Which image of that distinct one it is. */
    int image(int given) {
        return images[given];
    }
}

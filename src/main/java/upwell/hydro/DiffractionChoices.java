package upwell.hydro;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import upwell.Angles;
import upwell.Numbers;
import upwell.Provenance;
import upwell.Require;
import upwell.UpwellException;
import upwell.platform.FieldPoint;

/**
 * What a study asks the solver for, in the order given. An empty list leaves the choice to Upwell.
 *
 * @param periods in s
 * @param headings directions of travel in degrees anticlockwise from the bow
 * @param source the file of the points and its notices, if they come from one
 */
public record DiffractionChoices(
        List<Double> periods, List<Double> headings, List<FieldPoint> points, Provenance source) {
    public static final DiffractionChoices DEFAULT =
            new DiffractionChoices(List.of(), List.of(), List.of(), Provenance.NONE);

    private static final int USUAL_HEADINGS = 16;

    /** In degrees. An analysis refuses waves that are more than half of this from every heading. */
    private static final double WIDEST_GAP = 60;

    /** In degrees; headings closer than this are one. */
    private static final double SAME = 1e-6;

    public DiffractionChoices {
        periods = List.copyOf(periods);
        headings = List.copyOf(headings);
        points = List.copyOf(points);
        periods.forEach(period -> Require.between("a period in seconds", period, 0.05, 1000));
        headings.forEach(heading -> Require.between("a heading", heading, -360, 360));
        requireOnce("period", periods);
        requireOnce("heading", headings);
    }

    /** Of the given periods, in rad/s and rising. */
    double[] omegas() {
        return periods.stream().mapToDouble(t -> 2 * Math.PI / t).sorted().toArray();
    }

    /**
     * Rising within [0, 360). Given headings that leave a side open gain their mirror images, to starboard and then
     * astern. Those are solved like the others, so neither the hull nor its mass need be symmetric.
     */
    double[] headingsToSolve() {
        if (headings.isEmpty()) {
            return IntStream.range(0, USUAL_HEADINGS)
                    .mapToDouble(h -> 360.0 * h / USUAL_HEADINGS)
                    .toArray();
        }
        TreeSet<Double> all = new TreeSet<>();
        headings.forEach(heading -> add(all, heading));
        for (int mirror = 0; mirror <= 180 && hasGap(all); mirror += 180) {
            for (double heading : List.copyOf(all)) {
                add(all, mirror - heading);
            }
        }
        return all.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Locks hold these names. */
    SortedMap<String, String> settings() {
        List<String> places = new ArrayList<>();
        for (FieldPoint point : source.files().isEmpty() ? points : List.<FieldPoint>of()) {
            places.add("[" + Numbers.listed(List.of(point.x(), point.y())) + "]");
        }
        SortedMap<String, String> settings = new TreeMap<>();
        settings.put("diffraction.periods", periods.isEmpty() ? "default" : Numbers.listed(periods));
        settings.put("diffraction.headings", headings.isEmpty() ? "default" : Numbers.listed(headings));
        settings.put(
                "diffraction.points",
                points.isEmpty() ? "default" : places.isEmpty() ? "from a file" : String.join(", ", places));
        return settings;
    }

    private static void add(TreeSet<Double> all, double heading) {
        if (all.stream().noneMatch(known -> Angles.between(known, heading) < SAME)) {
            all.add(Angles.wrap(heading));
        }
    }

    private static boolean hasGap(TreeSet<Double> all) {
        double previous = all.last() - 360;
        for (double heading : all) {
            if (heading - previous > WIDEST_GAP + SAME) {
                return true;
            }
            previous = heading;
        }
        return false;
    }

    private static void requireOnce(String noun, List<Double> values) {
        TreeSet<String> seen = new TreeSet<>();
        for (double value : values) {
            if (!seen.add(Numbers.plain(value))) {
                throw new UpwellException("the " + noun + " " + Numbers.plain(value) + " is given twice. Keep one");
            }
        }
    }
}

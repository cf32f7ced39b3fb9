package upwell.platform;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.locationtech.jts.geom.Geometry;
import upwell.Internal;
import upwell.Physics;
import upwell.Provenance;
import upwell.UpwellException;
import upwell.stats.Vectors;

/**
 * First-order surface elevation and platform motions per metre of wave amplitude, in one convention: a quantity is
 * Re(H exp(+iωt)), so phase is a lead over the incident crest at the origin; z is up; motions are about the origin, in
 * m/m and rad/m; and the elevation is earth-fixed and includes the incident, scattered and radiated waves.
 */
public final class TransferFunctions {
    /** The motions that lift a point of the deck, by heave + y roll - x pitch. */
    public enum Motion {
        HEAVE,
        ROLL,
        PITCH
    }

    private static final int MOTIONS = 3;

    private final double[] omegas;
    private final double[] headings;
    private final List<FieldPoint> points;
    private final double[][][] motions;
    private final double[][][] elevations;
    private final boolean undisturbed;
    private final Provenance provenance;

    // Set only on a fresh copy, before it is returned.
    private boolean motionsUnknown;
    private Optional<Geometry> waterplane = Optional.empty();

    private TransferFunctions(
            double[] omegas,
            double[] headings,
            List<FieldPoint> points,
            double[][][] motions,
            double[][][] elevations,
            boolean undisturbed,
            Provenance provenance) {
        this.omegas = omegas;
        this.headings = headings;
        this.points = List.copyOf(points);
        this.motions = motions;
        this.elevations = elevations;
        this.undisturbed = undisturbed;
        this.provenance = provenance;
        requireRising("frequencies", omegas, Double.MIN_VALUE, Double.MAX_VALUE);
        requireRising("headings", headings, 0, 360);
        requireComplete("motions", motions, MOTIONS);
        requireComplete("elevations", elevations, points.size());
    }

    /**
     * Takes over the arrays, which the caller must not change afterwards.
     *
     * @param omegas rad/s, rising
     * @param headings degrees in [0, 360), rising
     * @param points empty when there are motions only
     * @param motions [heading][frequency][Re and Im of heave, roll and pitch in turn]
     * @param elevations [heading][frequency][Re and Im of each point in turn]
     */
    @Internal
    public static TransferFunctions of(
            double[] omegas,
            double[] headings,
            List<FieldPoint> points,
            double[][][] motions,
            double[][][] elevations,
            Provenance provenance) {
        return new TransferFunctions(omegas, headings, points, motions, elevations, false, provenance);
    }

    /** The same motions in waves that the hull does not disturb. Depth in m, infinite for deep water. */
    TransferFunctions inUndisturbedWaves(List<FieldPoint> grid, double depth) {
        double[][][] incident = new double[headings.length][omegas.length][2 * grid.size()];
        for (int h = 0; h < headings.length; h++) {
            double cos = Math.cos(Math.toRadians(headings[h]));
            double sin = Math.sin(Math.toRadians(headings[h]));
            for (int f = 0; f < omegas.length; f++) {
                double k = Physics.waveNumber(omegas[f], depth);
                for (int p = 0; p < grid.size(); p++) {
                    double phase = -k * (grid.get(p).x() * cos + grid.get(p).y() * sin);
                    incident[h][f][2 * p] = Math.cos(phase);
                    incident[h][f][2 * p + 1] = Math.sin(phase);
                }
            }
        }
        TransferFunctions functions =
                new TransferFunctions(omegas, headings, grid, motions, incident, true, provenance);
        functions.motionsUnknown = motionsUnknown;
        return functions;
    }

    /** The same elevations, from files that hold no motions. They serve a fixed platform only. */
    @Internal
    public TransferFunctions withUnknownMotions() {
        TransferFunctions functions = withoutMotions();
        functions.motionsUnknown = true;
        return functions;
    }

    /** The same elevations around a structure that does not move. */
    TransferFunctions withoutMotions() {
        double[][][] rest = new double[headings.length][omegas.length][2 * MOTIONS];
        TransferFunctions functions =
                new TransferFunctions(omegas, headings, points, rest, elevations, undisturbed, provenance);
        functions.waterplane = waterplane;
        return functions;
    }

    /** The same functions, of a hull that cuts still water over this region in m. It is empty for a submerged body. */
    @Internal
    public TransferFunctions withWaterplane(Geometry region) {
        TransferFunctions functions =
                new TransferFunctions(omegas, headings, points, motions, elevations, undisturbed, provenance);
        functions.motionsUnknown = motionsUnknown;
        functions.waterplane = Optional.of(region);
        return functions;
    }

    /** Known only for a hull that Upwell solved, and not in undisturbed waves. It must not be changed. */
    @Internal
    public Optional<Geometry> waterplane() {
        return waterplane;
    }

    /** In rad/s, rising. */
    public double[] omegas() {
        return omegas.clone();
    }

    /** Directions of travel in degrees anticlockwise from the bow, rising within [0, 360). */
    public double[] headings() {
        return headings.clone();
    }

    public List<FieldPoint> points() {
        return points;
    }

    /** At the heading and frequency with these indices. Refused where the files held no motions. */
    public Complex motion(Motion motion, int heading, int frequency) {
        if (motionsUnknown) {
            throw new UpwellException("the transfer functions hold surface elevations but no motions. Add the motions "
                    + "(from WAMIT, the .4 file), or say 'fixed' in the platform block if the structure does not move");
        }
        int at = switch (motion) {
            case HEAVE -> 0;
            case ROLL -> 2;
            case PITCH -> 4;
        };
        return new Complex(motions[heading][frequency][at], motions[heading][frequency][at + 1]);
    }

    /** At the heading, frequency and point with these indices. */
    public Complex elevation(int heading, int frequency, int point) {
        return new Complex(elevations[heading][frequency][2 * point], elevations[heading][frequency][2 * point + 1]);
    }

    /**
     * The gain |α η - (heave + y roll - x pitch)|² of the upwell, by frequency and point, at the heading with this index.
     *
     * @param asymmetry the factor α on the elevation at the point with each index
     */
    @Internal
    public double[][] gains(int heading, IntToDoubleFunction asymmetry) {
        double[] x = Vectors.values(points, FieldPoint::x);
        double[] y = Vectors.values(points, FieldPoint::y);
        double[] alpha = IntStream.range(0, x.length).mapToDouble(asymmetry).toArray();
        double[][] gains = new double[omegas.length][x.length];
        for (int f = 0; f < gains.length; f++) {
            double[] elevation = elevations[heading][f];
            Complex heave = motion(Motion.HEAVE, heading, f);
            Complex roll = motion(Motion.ROLL, heading, f);
            Complex pitch = motion(Motion.PITCH, heading, f);
            for (int p = 0; p < x.length; p++) {
                double re = alpha[p] * elevation[2 * p]
                        - (heave.getReal() + y[p] * roll.getReal() - x[p] * pitch.getReal());
                double im = alpha[p] * elevation[2 * p + 1]
                        - (heave.getImaginary() + y[p] * roll.getImaginary() - x[p] * pitch.getImaginary());
                gains[f][p] = re * re + im * im;
            }
        }
        return gains;
    }

    /** False where the files held elevations only. */
    @Internal
    public boolean hasMotions() {
        return !motionsUnknown;
    }

    /** Whether the elevations are the incident wave alone. */
    public boolean undisturbed() {
        return undisturbed;
    }

    public Provenance provenance() {
        return provenance;
    }

    private static void requireRising(String name, double[] values, double lowest, double limit) {
        boolean rising = values.length > 0 && values[0] >= lowest && values[values.length - 1] < limit;
        for (int i = 1; i < values.length; i++) {
            rising &= values[i] > values[i - 1];
        }
        if (!rising) {
            throw new UpwellException("the transfer functions' " + name + " are missing, repeated or out of range");
        }
    }

    private void requireComplete(String name, double[][][] values, int count) {
        boolean complete = values.length == headings.length;
        for (double[][] atHeading : values) {
            complete &= atHeading.length == omegas.length;
            for (double[] row : atHeading) {
                complete &= row.length == 2 * count && Double.isFinite(Vectors.sum(row));
            }
        }
        if (!complete) {
            throw new UpwellException("the " + name + " need a finite value at every heading and frequency");
        }
    }
}

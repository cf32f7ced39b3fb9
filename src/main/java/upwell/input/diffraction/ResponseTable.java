package upwell.input.diffraction;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import upwell.Numbers;
import upwell.UpwellException;
import upwell.input.text.Limits;
import upwell.platform.FieldPoint;

/**
 * Motions and elevations as a reader finds them: in any order, with every mode, and perhaps incomplete. Values are
 * per metre of wave amplitude, with phase as a lead over the incident crest at the origin. Headings are in degrees.
 */
public final class ResponseTable {
    /** The slot of a point that is not on the surface. */
    public static final int LEFT_OUT = -1;

    /** In m. Users sink their points a little to keep a solver off the surface; a 4 s wave loses 0.5 % by this. */
    public static final double SURFACE = 0.02;

    public static final int MOST_FREQUENCIES = 5_000;
    static final int MOST_HEADINGS = 1_000;
    public static final int MOST_PAIRS = 200_000;
    static final int MOST_MODES = 600;

    private static final double LARGEST_VALUE = 1e12;
    public static final double FARTHEST_POINT = 1e6;

    /** Re and Im of each mode, or each point, at one frequency and heading; NaN where none is known. */
    public static final class ResponseRow {
        public double[] values = new double[0];
        final Path file;
        final long line;

        ResponseRow(Path file, long line) {
            this.file = file;
            this.line = line;
        }

        public boolean has(int slot) {
            return 2 * slot < values.length && !Double.isNaN(values[2 * slot]);
        }

        /** Zero where none is known. */
        public Complex value(int slot) {
            return has(slot) ? new Complex(values[2 * slot], values[2 * slot + 1]) : Complex.ZERO;
        }
    }

    /** The rows of either the motions or the elevations. */
    public final class ResponseRows {
        private final Map<Integer, ResponseRow> rows = new HashMap<>();
        private int lastKey = -1;
        private @Nullable ResponseRow last;

        @Nullable
        public ResponseRow row(int frequency, int heading) {
            return rows.get(heading * MOST_FREQUENCIES + frequency);
        }

        public boolean isEmpty() {
            return rows.isEmpty();
        }

        private void put(double frequency, double heading, int slot, int slots, double re, double im) {
            if (!(Math.abs(re) + Math.abs(im) < LARGEST_VALUE)) {
                throw error("this value is far too large for a response to a wave of 1 m. The solver may have failed.");
            }
            ResponseRow row = rowFor(frequency, heading);
            if (2 * slot >= row.values.length) {
                widen(row, slots);
            }
            double[] values = row.values;
            if (!Double.isNaN(values[2 * slot])) {
                double change = Math.hypot(re - values[2 * slot], im - values[2 * slot + 1]);
                if (change > 1e-7 + 1e-3 * Math.hypot(re, im)) {
                    throw error("this frequency, heading and " + (this == motions ? "mode" : "point")
                            + " came earlier with another value. Keep the results of one run only.");
                }
                repeats++;
                return;
            }
            values[2 * slot] = re;
            values[2 * slot + 1] = im;
        }

        private ResponseRow rowFor(double frequency, double heading) {
            int key = headings.index(heading) * MOST_FREQUENCIES + frequencies.index(frequency);
            if (key != lastKey || last == null) {
                requireWithinLimits(heading);
                last = rows.computeIfAbsent(key, absent -> new ResponseRow(file, line));
                lastKey = key;
            }
            return last;
        }

        private void widen(ResponseRow row, int slots) {
            int old = row.values.length;
            int length = Math.max(2 * slots, old + 2 * (old / 16));
            Limits.TRANSFER_VALUES.check(file, (long) slots * rows.size());
            row.values = Arrays.copyOf(row.values, length);
            Arrays.fill(row.values, old, length, Double.NaN);
        }
    }

    public final ResponseRows motions = new ResponseRows();
    public final ResponseRows elevations = new ResponseRows();

    public SolverWater water = SolverWater.DEEP;
    public BodyFrame body = new BodyFrame(PlanPoint.ORIGIN, 1);

    /** Converts the file's frequency column, which may hold periods or wave numbers, to rad/s. */
    public DoubleUnaryOperator toOmega = DoubleUnaryOperator.identity();

    /** Converts the file's headings, which may be rounded, to their true values. */
    public DoubleUnaryOperator toHeading = DoubleUnaryOperator.identity();

    /** Whether the user chose the signs of the modes, as in a table of their own, where a program fixes them. */
    public boolean signsChosenByUser;

    /** Whether nothing stated the length by which the rotations are scaled. */
    public boolean lengthScaleAssumed;

    /** Whether Upwell wrote the files. A sound hull on tendons or springs would fail the long-wave check for nothing. */
    public boolean conventionsKnown;

    /** Whether nothing stated the point that the motions are about, so that it is taken to be the global origin. */
    public boolean originAssumed;

    /** Whether the format puts the body's planes of symmetry through the point that the motions are about. */
    public boolean planesThroughOrigin;

    /** A phase origin that was applied to the elevations too, though it may have been meant for the motions only. */
    public Optional<PlanPoint> doubtfulPhaseOrigin = Optional.empty();

    /** Where to find modes that are missing, if the format has advice of its own. */
    public Optional<String> missingModesAdvice = Optional.empty();

    /** Whether the headings say where the waves come from. */
    public boolean comingFrom;

    /** The symmetry that the file declares, if it does. */
    @Nullable
    public List<HeadingMirror.BodyPlane> symmetry;

    private final ValueIndex frequencies = new ValueIndex(2e-5, 0);
    private final ValueIndex headings = new ValueIndex(0, 2e-3);
    private final BitSet modes = new BitSet();
    private final List<FieldPoint> points = new ArrayList<>();
    private int pointsOffSurface;
    private int repeats;
    private Path file;
    private long line;

    public ResponseTable(Path file) {
        this.file = file;
    }

    /** Says where the values that follow stand, for messages. */
    public void at(Path inFile, long onLine) {
        file = inFile;
        line = onLine;
    }

    /** Adds a point, in m, and gives its slot or {@link #LEFT_OUT}. */
    public int point(int number, double x, double y, double z) {
        if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) < FARTHEST_POINT)) {
            throw error("this point lies over 1000 km from the origin. Give points in the platform's own axes.");
        }
        if (Math.abs(z) > SURFACE) {
            // Runs for kinematics hold several layers of points.
            Limits.POINTS.check(file, ++pointsOffSurface / 50);
            return LEFT_OUT;
        }
        Limits.POINTS.check(file, points.size() + 1L);
        points.add(new FieldPoint(number, x, y));
        return points.size() - 1;
    }

    /** Modes count from 1. */
    public void motion(double frequency, double heading, int mode, Complex value) {
        if (mode < 1 || mode > MOST_MODES) {
            throw error("the mode must lie between 1 and " + MOST_MODES + ", but is " + mode + ".");
        }
        modes.set(mode);
        int slots = Math.max(Modes.RIGID, modes.length() - 1);
        motions.put(frequency, heading, mode - 1, slots, value.getReal(), value.getImaginary());
    }

    /** The six motions of the only body, each multiplied by the shift that refers its phase to the origin. */
    public void motions(double omega, double heading, Complex[] six, Complex shift) {
        for (int mode = 1; mode <= Modes.RIGID; mode++) {
            motion(omega, heading, mode, six[mode - 1].multiply(shift));
        }
    }

    public void elevation(double frequency, double heading, int slot, double re, double im) {
        if (slot != LEFT_OUT) {
            elevations.put(frequency, heading, slot, points.size(), re, im);
        }
    }

    public void elevation(double frequency, double heading, int slot, Complex value) {
        elevation(frequency, heading, slot, value.getReal(), value.getImaginary());
    }

    /** The motions at a frequency and heading, both as the file gives them. */
    @Nullable
    public ResponseRow motionsAt(double frequency, double heading) {
        int f = frequencies.index(frequency);
        int h = headings.index(heading);
        requireWithinLimits(heading);
        return motions.row(f, h);
    }

    /** As the file gives them, in the order of their first appearance. */
    public double[] frequencies() {
        return frequencies.values();
    }

    /** As the file gives them, in the order of their first appearance. */
    public double[] headings() {
        return headings.values();
    }

    /** The modes that occur, rising. */
    public int[] modes() {
        return modes.stream().toArray();
    }

    public boolean hasMode(int mode) {
        return modes.get(mode);
    }

    public List<FieldPoint> points() {
        return points;
    }

    public int pointsOffSurface() {
        return pointsOffSurface;
    }

    /** How many values came a second time, unchanged. */
    int repeats() {
        return repeats;
    }

    public UpwellException error(String cause) {
        return UpwellException.at(file, line, cause);
    }

    private void requireWithinLimits(double heading) {
        if (Math.abs(heading) > 720) {
            throw error("the heading " + Numbers.plain(heading) + " is no angle in degrees.");
        }
        if (frequencies.size() > MOST_FREQUENCIES
                || headings.size() > MOST_HEADINGS
                || frequencies.size() * headings.size() > MOST_PAIRS) {
            throw error("more than 5,000 frequencies, 1,000 headings or 200,000 pairs of them, which is Upwell's "
                    + "limit. Check the order of the columns.");
        }
    }
}

package upwell.input.diffraction.wamit;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import upwell.UpwellException;
import upwell.input.diffraction.BodyFrame;
import upwell.input.diffraction.DiffractionContext;
import upwell.input.diffraction.Modes;
import upwell.input.diffraction.PlanPoint;
import upwell.input.diffraction.ResponseTable;
import upwell.input.diffraction.SolverFile;
import upwell.input.diffraction.SolverWater;
import upwell.input.text.Fields;
import upwell.input.text.FileTrail;
import upwell.input.text.Lines;

/**
 * HAMS writes files that look like WAMIT's and are not. Its motions are divided by ρ g L² (L³ for rotations) and lead
 * by 90°, which can be undone. Its elevations are those around a fixed hull, which cannot.
 */
final class HamsReader {
    /** HAMS scales its results by these two, which are its own and need not be Upwell's. */
    private static final double GRAVITY = 9.80665;

    private static final double DENSITY = 1025;

    private HamsReader() {}

    /** Beside the results, or where HAMS keeps it. */
    static Optional<Path> controlFile(WamitRun run, SolverFile result) {
        Path usual = result.folder().resolve("../../Input/ControlFile.in").normalize();
        return run.named("controlfile", "in")
                .map(SolverFile::path)
                .or(() -> Optional.of(usual).filter(FileTrail::isFile));
    }

    static UpwellException fixedBodyElevations(Path file) {
        return UpwellException.in(
                file,
                "this is from HAMS, not WAMIT. At the surface HAMS writes the waves around a fixed hull only, so the "
                        + "total elevation cannot be had from it. Its motions alone can be read: name the .4 file, "
                        + "with ControlFile.in beside it.");
    }

    static ResponseTable read(SolverFile motions, Path controlFile, DiffractionContext context) {
        context.format("HAMS");
        Map<String, double[]> settings = new HashMap<>();
        context.read(controlFile, lines -> readSettings(lines, settings));
        double length = setting(settings, "Reference_body_length", 1, controlFile)[0];
        double[] centre = setting(settings, "Reference_body_center", 2, controlFile);
        ResponseTable table = new ResponseTable(motions.path());
        SolverWater water = new SolverWater(setting(settings, "Waterdepth", 1, controlFile)[0], GRAVITY);
        WamitReader.readMotions(motions, new Complex(0, -DENSITY * GRAVITY * length * length), table, context);
        table.water = water;
        table.body = new BodyFrame(new PlanPoint(centre[0], centre[1]), length);
        table.toOmega = toOmega(setting(settings, "Output_frequency_type", 1, controlFile)[0], water, controlFile);
        if (longest(table, Modes.HEAVE).abs() > 100) {
            throw UpwellException.in(
                    motions.path(),
                    "ControlFile.in marks this as a HAMS result, but its motions are not scaled as HAMS is known "
                            + "to scale them. If it is from WAMIT, move it to a folder of its own.");
        }
        context.convention("depth", water.depthInWords());
        context.convention("motions", "multiplied by -i ρ g L² (L³ for rotations)");
        context.note("These are HAMS's files, not WAMIT's. The motions were converted; its elevations are not used.");
        return table;
    }

    /** Without its control file, HAMS shows in a long-wave heave of 1/(ρ g L²) that leads by 90°. */
    static void refuseLookAlike(ResponseTable table, SolverFile motions) {
        Complex heave = longest(table, Modes.HEAVE);
        boolean tinyAndLeading =
                heave.abs() < 3e-4 && heave.abs() > 1e-9 && Math.abs(heave.getArgument() - Math.PI / 2) < 0.3;
        if (tinyAndLeading
                && table.hasMode(Modes.SURGE)
                && longest(table, Modes.SURGE).abs() < 0.005) {
            throw UpwellException.in(
                    motions.path(),
                    "the long-wave check finds motions that are tiny and lead by 90°, as HAMS writes them. They "
                            + "are not WAMIT's. To have them converted, put HAMS's ControlFile.in beside this file.");
        }
    }

    /** The motion at the longest period and the first heading. */
    private static Complex longest(ResponseTable table, int mode) {
        double[] omegas = Arrays.stream(table.frequencies()).map(table.toOmega).toArray();
        return IntStream.range(0, omegas.length)
                .boxed()
                .min(Comparator.comparingDouble(f -> omegas[f]))
                .map(f -> table.motions.row(f, 0))
                .map(row -> row.value(mode - 1))
                .orElse(Complex.ZERO);
    }

    private static DoubleUnaryOperator toOmega(double type, SolverWater water, Path controlFile) {
        return switch ((int) type) {
            case 1 -> deepWaveNumber -> Math.sqrt(GRAVITY * deepWaveNumber);
            case 2 -> water::omega;
            case 3 -> omega -> omega;
            case 4 -> period -> 2 * Math.PI / period;
            case 5 -> waveLength -> water.omega(2 * Math.PI / waveLength);
            default -> throw UpwellException.in(controlFile, "Output_frequency_type must lie between 1 and 5.");
        };
    }

    private static void readSettings(Lines lines, Map<String, double[]> settings) {
        Fields fields = new Fields(lines);
        while (lines.nextFilled() && settings.size() < 100) {
            fields.split();
            if (Character.isLetter(lines.bytes()[fields.start(0)])) {
                settings.putIfAbsent(fields.text(0), new double[] {fields.numberOrNaN(1), fields.numberOrNaN(2)});
            }
        }
    }

    private static double[] setting(Map<String, double[]> settings, String name, int count, Path controlFile) {
        double[] values = settings.get(name);
        if (values == null || !(Math.abs(values[0]) + Math.abs(values[count - 1]) < 1e6)) {
            throw UpwellException.in(controlFile, "this HAMS control file has no usable " + name + ".");
        }
        return values;
    }
}

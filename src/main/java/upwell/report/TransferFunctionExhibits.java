package upwell.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import upwell.analysis.DeckResult;
import upwell.analysis.Result;
import upwell.hydro.SolvedHull;
import upwell.platform.FieldPoint;
import upwell.platform.Platform;
import upwell.platform.TransferFunctions;
import upwell.platform.TransferFunctions.Motion;
import upwell.report.chart.ChartStack;
import upwell.report.chart.HeadingCurves;
import upwell.report.hull.HullExhibits;

/** Plots of a platform's transfer functions: amplitude and phase against period, with a line for each heading. */
public final class TransferFunctionExhibits {
    /** The name of the one plot that belongs to a point. */
    public static final String ELEVATION = "rao-elevation";

    private static final int PANEL_HEIGHT = 160;
    private static final String PHASES =
            " Each line is a heading. The phase is a lead over the incident crest at the origin.";

    private final TransferFunctions functions;
    private final HeadingCurves curves;

    private TransferFunctionExhibits(TransferFunctions functions, List<Double> wanted) {
        this.functions = functions;
        curves = new HeadingCurves(functions, wanted);
    }

    /**
     * The motions, unless the platform is fixed, and the elevation at a point, unless its waves are undisturbed. A
     * solved hull adds all six motions.
     *
     * @param point where the elevation is shown; if empty, the field point nearest to the origin
     * @param headings in degrees; if empty, those nearest to every 45° on one side
     */
    public static List<Exhibit> of(Platform platform, Optional<FieldPoint> point, List<Double> headings) {
        List<Exhibit> exhibits = new ArrayList<>();
        platform.transferFunctions().ifPresent(functions -> {
            TransferFunctionExhibits plots = new TransferFunctionExhibits(functions, headings);
            if (!platform.fixed() && functions.hasMotions()) {
                exhibits.add(plots.motion(Motion.HEAVE, "Heave", "up"));
                exhibits.add(plots.motion(Motion.ROLL, "Roll", "with the port side up"));
                exhibits.add(plots.motion(Motion.PITCH, "Pitch", "with the bow down"));
            }
            if (!platform.undisturbedWaves()) {
                point.filter(functions.points()::contains)
                        .or(() -> functions.points().stream()
                                .min(Comparator.comparingDouble(at -> Math.hypot(at.x(), at.y()))))
                        .ifPresent(at -> exhibits.add(plots.elevation(at)));
            }
        });
        exhibits.replaceAll(Exhibit::aboutTransferFunctions);
        SolvedHull.of(platform).ifPresent(hull -> exhibits.addAll(HullExhibits.motions(hull, headings)));
        return List.copyOf(exhibits);
    }

    /** The governing point, if the result has one. */
    public static Optional<FieldPoint> pointOf(Result result) {
        return result instanceof DeckResult deck
                ? Optional.of(deck.fields().get(0).governing().point())
                : Optional.empty();
    }

    private Exhibit motion(Motion motion, String name, String sense) {
        double scale = motion == Motion.HEAVE ? 1 : Math.toDegrees(1);
        return Exhibit.figure(
                "rao-" + name.toLowerCase(Locale.ROOT),
                name + " at the origin",
                "Positive " + sense + ", per metre of wave amplitude." + PHASES,
                () -> chart(
                        motion == Motion.HEAVE ? "m/m" : "°/m",
                        (h, f) -> functions.motion(motion, h, f).multiply(scale)));
    }

    private Exhibit elevation(FieldPoint point) {
        return Exhibit.figure(
                ELEVATION,
                "Surface elevation at " + point.describe(),
                "The incident, scattered and radiated waves together, before the asymmetry factor." + PHASES,
                () -> {
                    int index = functions.points().indexOf(point);
                    return chart("m/m", (h, f) -> functions.elevation(h, f, index));
                });
    }

    private ChartStack chart(String unit, HeadingCurves.Response response) {
        return new ChartStack(
                PANEL_HEIGHT,
                List.of(curves.amplitudes("Amplitude (" + unit + ")", response, false, true), curves.phases(response)));
    }
}

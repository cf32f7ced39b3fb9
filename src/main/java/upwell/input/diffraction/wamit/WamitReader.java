package upwell.input.diffraction.wamit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import upwell.Internal;
import upwell.Numbers;
import upwell.UpwellException;
import upwell.input.diffraction.BodyFrame;
import upwell.input.diffraction.DiffractionContext;
import upwell.input.diffraction.DiffractionFormat;
import upwell.input.diffraction.Modes;
import upwell.input.diffraction.PlanPoint;
import upwell.input.diffraction.ResponseTable;
import upwell.input.diffraction.SolverFile;
import upwell.input.diffraction.hydrostar.HydroStarReader;
import upwell.input.diffraction.wamit.PotFile.WamitBody;

/** Reads a WAMIT run. Its conventions are Upwell's, but for the first column, ULEN, the unit of length and XBODY. */
@Internal
public final class WamitReader {

    private static final Pattern NUMBERS = Pattern.compile("^([-+.\\d]\\S*+\\s++){3}");

    public static final DiffractionFormat FORMAT = new DiffractionFormat() {
        @Override
        public boolean owns(SolverFile file, boolean alone) {
            return file.is("4", "6", "6p", "fpt") || (file.is("out") && file.mentions("wamit"));
        }

        @Override
        public boolean holdsResults(SolverFile file) {
            return file.is("out")
                    ? file.mentionsAnywhere("response amplitude operators", "hydrodynamic pressure in fluid domain")
                    : !file.is("fpt") && file.hasLine(12, NUMBERS.asPredicate());
        }

        /** HAMS writes each run in both WAMIT's and HydroStar's layout. */
        @Override
        public boolean supersedes(DiffractionFormat other, List<SolverFile> files) {
            return other.equals(HydroStarReader.FORMAT)
                    && files.stream()
                            .anyMatch(file -> file.is("in") && file.stem().equals("controlfile"));
        }

        /** The named files pick the run. The .out file's results are read only if no numeric file is named. */
        @Override
        public ResponseTable read(List<SolverFile> named, DiffractionContext context) {
            WamitRun run = new WamitRun(named, context);
            Optional<SolverFile> motions = run.own("4");
            Optional<SolverFile> pressures = run.own("6p").or(() -> run.own("6"));
            Optional<Path> hams = HamsReader.controlFile(run, named.get(0));
            if (hams.isPresent() && motions.or(() -> pressures).isPresent()) {
                if (pressures.isPresent() && (motions.isEmpty() || named.contains(pressures.get()))) {
                    throw HamsReader.fixedBodyElevations(pressures.get().path());
                }
                return HamsReader.read(motions.orElseThrow(), hams.get(), context);
            }
            boolean reportNamed = named.stream().allMatch(file -> file.is("out"));
            WamitReader wamit = new WamitReader(run, context);
            return reportNamed || motions.or(() -> pressures).isEmpty()
                    ? wamit.readReport()
                    : wamit.readNumeric(motions, pressures);
        }
    };

    private final WamitRun run;
    private final WamitSetup setup;

    /** What no file or option states, in words. */
    private final List<String> assumed = new ArrayList<>();

    private final DiffractionContext context;

    private WamitReader(WamitRun run, DiffractionContext context) {
        this.run = run;
        this.context = context;
        setup = new WamitSetup();
    }

    static void readMotions(SolverFile file, Complex factor, ResponseTable table, DiffractionContext context) {
        context.read(file.path(), lines -> {
            WamitRows rows = new WamitRows(lines);
            while (rows.next()) {
                if (rows.readWave()) {
                    rows.readValue("the mode");
                    table.at(file.path(), lines.number());
                    table.motion(
                            rows.frequency, rows.heading, rows.index, new Complex(rows.re, rows.im).multiply(factor));
                }
            }
        });
        if (table.motions.isEmpty()) {
            throw UpwellException.in(file.path(), "the file holds no motions. Check that the WAMIT run finished.");
        }
    }

    private ResponseTable readReport() {
        context.format("WAMIT .out", "ulen", "body");
        SolverFile report = run.own("out")
                .orElseThrow(() -> context.error("there are WAMIT field points, but no .4, .6p or .out file of the "
                        + "same name. Run WAMIT with IOPTN(4) and IOPTN(6) set in the .frc file."));
        ResponseTable table = WamitReport.readResults(report, setup, context);
        new WamitControlFiles(run, setup, context).read();
        table.toOmega = period -> 2 * Math.PI / period;
        place(table, ulen());
        return table;
    }

    private ResponseTable readNumeric(Optional<SolverFile> motions, Optional<SolverFile> pressures) {
        context.format("WAMIT", "ulen", "iperout", "body");
        run.own("out")
                .ifPresent(report -> context.read(report.path(), lines -> {
                    if (WamitReport.readSettings(lines, setup) && pressures.isEmpty()) {
                        context.warn("There is no .6p file, but " + report
                                + " holds field pressures. Name it to read them.");
                    }
                }));
        new WamitControlFiles(run, setup, context).read();
        double ulen = ulen();
        ResponseTable table = new ResponseTable(context.source());
        if (motions.isPresent()) {
            readMotions(motions.get(), Complex.ONE, table, context);
            table.toOmega = new WamitFirstColumn(setup, context, assumed).toOmega(table, ulen);
            HamsReader.refuseLookAlike(table, motions.get());
        }
        if (pressures.isPresent()) {
            SolverFile points = run.points()
                    .orElseThrow(() -> UpwellException.in(
                            pressures.get().path(),
                            "the positions of the field points are missing. Put the run's .fpt file beside this one, "
                                    + "with the same name. (HAMS writes none, and its .6p files cannot be used.)"));
            new WamitField(points, table, context).read(pressures.get(), setup.metresPerUnit);
            if (motions.isEmpty()) {
                table.toOmega = new WamitFirstColumn(setup, context, assumed).toOmega(table, ulen);
            }
        }
        if (pressures.isEmpty() && run.own("fpt").isPresent()) {
            context.warn("The run has field points, but no .6p or .6 file of the same name holds their elevations.");
        }
        warnOfUnused(motions.isEmpty(), "motions", "4");
        warnOfUnused(pressures.isEmpty(), "field pressures", "6p", "6");
        place(table, ulen);
        table.conventionsKnown = run.isUpwells()
                && context.options().ulen().orElse(1.0) == 1
                && context.options().iperout().orElse(1) == 1;
        return table;
    }

    /** Results of another name may be this run's, if their own run has nothing else. */
    private void warnOfUnused(boolean lacking, String what, String... extensions) {
        List<SolverFile> orphans = Arrays.stream(extensions)
                .flatMap(extension -> run.all(extension).stream())
                .filter(file -> lacking
                        && Stream.of("4", "6", "6p")
                                        .filter(kind ->
                                                run.named(file.stem(), kind).isPresent())
                                        .count()
                                == 1)
                .filter(FORMAT::holdsResults)
                .toList();
        if (!orphans.isEmpty()) {
            context.warn(
                    "The " + what + " in " + SolverFile.names(orphans)
                            + " are not used, since the files of a run share one name. Rename the file if it belongs to this run.");
        }
    }

    private boolean isUlenAssumed() {
        return Double.isNaN(setup.ulen) && context.options().ulen().isEmpty();
    }

    /** In m. */
    private double ulen() {
        Optional<Double> stated = context.options().ulen();
        boolean inFiles = !Double.isNaN(setup.ulen);
        double ulen = stated.orElse(inFiles ? setup.ulen : 1);
        if (inFiles && Math.abs(ulen / setup.ulen - 1) > 1e-4) {
            context.warn("ULEN is " + Numbers.plain(ulen) + " as stated, though WAMIT's files say "
                    + Numbers.plain(setup.ulen) + ".");
        }
        if (isUlenAssumed()) {
            assumed.add("ULEN is 1 (roll and pitch scale with it, so state it with 'ulen:')");
        }
        if (!inFiles) {
            assumed.add("lengths are in metres");
        }
        context.convention("ulen", Numbers.plain(ulen) + (isUlenAssumed() ? " (assumed)" : ""));
        context.convention("lengthUnit", Numbers.plain(setup.metresPerUnit) + (inFiles ? " m" : " m (assumed)"));
        return ulen * setup.metresPerUnit;
    }

    /** Picks the platform's modes and says where its origin lies. */
    private void place(ResponseTable table, double ulen) {
        table.water = setup.water();
        table.lengthScaleAssumed = isUlenAssumed();
        if (!Double.isNaN(setup.depth)) {
            context.convention("depth", table.water.depthInWords());
        }
        boolean known = !setup.bodies.isEmpty();
        int body = known
                ? context.body(setup.bodies.stream().map(this::position).toList(), "bodies")
                : context.options().body().orElse(1);
        WamitBody placing = known ? setup.bodies.get(body - 1) : new WamitBody(PlanPoint.ORIGIN, 0, 0, "", 0);
        int before = 0;
        int declared = 0;
        for (int each = 1; each <= Math.max(body, setup.bodies.size()); each++) {
            before = each == body ? declared : before;
            declared += Modes.RIGID + setup.generalisedModes(each);
        }
        table.body = new BodyFrame(before, placing.origin().times(setup.metresPerUnit), placing.turn(), 1 / ulen);
        context.convention(
                "xbody", position(placing) + ", " + Numbers.plain(placing.turn()) + (known ? "°" : "° (assumed)"));
        reportExtraModes(Arrays.stream(table.modes()).max().orElse(0), body, declared);
        table.originAssumed = !known;
        table.planesThroughOrigin = true;
        if (!known && !table.motions.isEmpty()) {
            assumed.add("XBODY is 0");
        }
        if (!assumed.isEmpty()) {
            context.note("Assumed, since no .out or control file of the WAMIT run states it: "
                    + String.join("; ", assumed) + ".");
        }
    }

    private void reportExtraModes(int highest, int body, int declared) {
        if (setup.bodies.isEmpty() && (highest > Modes.RIGID || body > 1)) {
            context.convention("body", Integer.toString(body));
            context.warn("The motions reach mode " + highest + ", and no .pot or .out file tells further bodies from "
                    + "generalised modes. Body " + body + " was read, with its origin taken to be the global one.");
        } else if (highest > declared && body > 1) {
            throw context.error("the motions reach mode " + highest + ", so some body has generalised modes, and the "
                    + "modes of body " + body + " cannot be found. Add the run's .cfg file with NEWMDS.");
        } else if (highest > Math.max(declared, Modes.RIGID) || setup.generalisedModes(body) > 0) {
            context.warn("The run has generalised modes. The deck is taken to move with the six rigid modes only.");
        }
    }

    private String position(WamitBody placing) {
        return placing.origin().times(setup.metresPerUnit).toString();
    }
}

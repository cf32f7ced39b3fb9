package upwell.input.diffraction.wamit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import upwell.UpwellException;
import upwell.input.diffraction.DiffractionContext;
import upwell.input.diffraction.PlanPoint;
import upwell.input.diffraction.ResponseTable;
import upwell.input.diffraction.SolverFile;
import upwell.input.diffraction.SolverWater;
import upwell.input.text.Fields;
import upwell.input.text.Lines;
import upwell.input.text.NumberScanner;

/** WAMIT's .out file: always for its settings, and for its rounded results where there are no numeric files. */
final class WamitReport {
    private enum Section {
        HEADER,
        MOTIONS,
        PRESSURES,
        OTHER
    }

    private final Lines lines;
    private final Fields fields;
    private final WamitSetup setup;
    private final @Nullable ResponseTable table;

    /** The coordinates as printed, and the slot, of each point in the order of its rows. */
    private final List<double[]> positions = new ArrayList<>();

    private final List<Integer> slots = new ArrayList<>();
    private Section section = Section.HEADER;
    private double period = Double.NaN;
    private double heading = Double.NaN;
    private int row;
    private int titleLine;
    private int announcedPeriods;
    private boolean hasPressures;

    private WamitReport(Lines lines, WamitSetup setup, @Nullable ResponseTable table) {
        this.lines = lines;
        this.fields = new Fields(lines);
        this.setup = setup;
        this.table = table;
    }

    /** Reads the settings, and tells whether the file holds pressures at field points. */
    static boolean readSettings(Lines lines, WamitSetup setup) {
        WamitReport report = new WamitReport(lines, setup, null);
        report.readAll();
        return report.hasPressures;
    }

    static ResponseTable readResults(SolverFile file, WamitSetup setup, DiffractionContext context) {
        ResponseTable table = new ResponseTable(file.path());
        try (Lines lines = Lines.open(file.path())) {
            WamitReport report = new WamitReport(lines, setup, table);
            report.readAll();
            if (setup.periods.size() < report.announcedPeriods) {
                throw lines.error("the results end after " + setup.periods.size() + " of " + report.announcedPeriods
                        + " periods. The file seems to be cut off.");
            }
            context.read(lines.finish());
        }
        if (table.motions.isEmpty() && table.elevations.isEmpty() && table.pointsOffSurface() == 0) {
            throw UpwellException.in(
                    file.path(),
                    "this WAMIT report holds neither motions nor field pressures, and no .4 or .6p file was read. "
                            + "Run WAMIT with IOPTN(4) and IOPTN(6) set in the .frc file.");
        }
        if (Double.isNaN(setup.ulen)) {
            throw UpwellException.in(file.path(), "the line with 'Gravity:' and 'Length scale:' is missing.");
        }
        restoreHeadings(table);
        context.warn("The .out file rounds phases and headings to whole degrees, and positions to three digits. "
                + "WAMIT's .4, .6p and .fpt files are more exact.");
        return table;
    }

    /** Headings are printed in whole degrees, so 0, 23, 45, 68 stands for steps of 22.5. */
    private static void restoreHeadings(ResponseTable table) {
        double[] printed = table.headings();
        Arrays.sort(printed);
        if (printed.length < 3) {
            return;
        }
        double step = Math.rint(4 * (printed[printed.length - 1] - printed[0]) / (printed.length - 1)) / 4;
        for (int i = 0; i < printed.length; i++) {
            if (Math.abs(printed[0] + i * step - printed[i]) > 0.5 || printed[i] != Math.rint(printed[i])) {
                return;
            }
        }
        table.toHeading = heading -> printed[0] + step * Arrays.binarySearch(printed, heading);
    }

    private void readAll() {
        while (lines.nextFilled()) {
            if (lines.number() == titleLine) {
                lines.remark();
            }
            fields.split();
            byte first = lines.bytes()[fields.start(0)];
            if (Character.isLetter(first)) {
                readTitle(lines.text().strip());
            } else if (section == Section.HEADER) {
                boolean timed = fields.text(1).length() == "12:00:00".length()
                        && fields.text(1).charAt(2) == ':';
                announcedPeriods += timed && fields.numberOrNaN(0) > 0 ? 1 : 0;
            } else if (table != null && section != Section.OTHER && !isRule()) {
                readRow(table);
            }
        }
    }

    private boolean isRule() {
        return fields.size() == 1
                && (fields.text(0).startsWith("*****") || fields.text(0).startsWith("-----"));
    }

    private void readTitle(String text) {
        if (text.startsWith("Wave period")) {
            section = Section.OTHER;
            period = text.contains("infinite") || text.contains("zero") ? Double.NaN : after(text, "=");
            if (period > 0) {
                setup.periods.add(period);
                if (setup.periods.size() > ResponseTable.MOST_FREQUENCIES) {
                    throw lines.error("more than 5,000 periods, which is Upwell's limit.");
                }
            }
        } else if (section == Section.HEADER) {
            readSetting(text);
        } else if (text.startsWith("Wave Heading")) {
            heading = section == Section.OTHER || table == null ? Double.NaN : after(text, ":");
            row = 0;
        } else if (text.startsWith("RESPONSE AMPLITUDE OPERATORS")) {
            begin(Section.MOTIONS);
        } else if (text.startsWith("HYDRODYNAMIC PRESSURE IN FLUID DOMAIN")) {
            hasPressures = true;
            begin(Section.PRESSURES);
        } else if (!text.contains("Mod[")) {
            section = Section.OTHER;
        }
    }

    private void begin(Section next) {
        section = period > 0 ? next : Section.OTHER;
        heading = Double.NaN;
    }

    private void readSetting(String text) {
        if (text.startsWith("Input from")) {
            titleLine = lines.number() + 1;
        } else if (text.startsWith("Gravity:")) {
            setup.scales(after(text, "Length scale:"), after(text, "Gravity:"), lines.path(), lines.number());
        } else if (text.startsWith("Water depth:")) {
            setup.depth = text.contains("infinite") ? Double.POSITIVE_INFINITY : after(text, "Water depth:");
        } else if (text.startsWith("XBODY")) {
            PlanPoint origin = new PlanPoint(after(text, "XBODY ="), after(text, "YBODY ="));
            // The results do not depend on the origin's height, so ZBODY is not read.
            setup.addBody(new PotFile.WamitBody(origin, 0, after(text, "PHIBODY ="), "", 0), lines);
        }
    }

    private void readRow(ResponseTable into) {
        into.at(lines.path(), lines.number());
        if (Double.isNaN(heading)) {
            throw lines.error("these values follow no line with their wave heading.");
        }
        int leading = section == Section.MOTIONS ? 1 : 3;
        Complex value =
                SolverWater.polar(fields.number(leading, "the modulus"), fields.number(leading + 1, "the phase"));
        if (fields.size() > leading + 2) {
            throw lines.error("this row has " + fields.size() + " values, where " + (leading + 2) + " were expected.");
        }
        if (section == Section.MOTIONS) {
            into.motion(period, heading, fields.integer(0, "the mode"), value);
            return;
        }
        double[] position = {fields.number(0, "x"), fields.number(1, "y"), fields.number(2, "z")};
        if (row == positions.size()) {
            double unit = setup.metresPerUnit;
            positions.add(position);
            slots.add(into.point(row + 1, unit * position[0], unit * position[1], unit * position[2]));
        } else if (!Arrays.equals(position, positions.get(row))) {
            throw lines.error("point " + (row + 1) + " is missing here, or lies elsewhere than in the first table.");
        }
        into.elevation(period, heading, slots.get(row++), value);
    }

    private double after(String text, String label) {
        int at = text.indexOf(label);
        String rest = at < 0 ? "" : text.substring(at + label.length()).strip();
        String word = rest.indexOf(' ') < 0 ? rest : rest.substring(0, rest.indexOf(' '));
        double value = NumberScanner.parse(word);
        if (Double.isNaN(value)) {
            throw lines.error(
                    "the value after '" + label + "' is " + NumberScanner.fault(word) + ". " + NumberScanner.MEND);
        }
        return value;
    }
}

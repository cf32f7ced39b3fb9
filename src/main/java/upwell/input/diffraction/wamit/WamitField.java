package upwell.input.diffraction.wamit;

import java.util.Arrays;
import upwell.UpwellException;
import upwell.hydro.mesh.Xyz;
import upwell.input.diffraction.DiffractionContext;
import upwell.input.diffraction.Modes;
import upwell.input.diffraction.ResponseTable;
import upwell.input.diffraction.ResponseTable.ResponseRow;
import upwell.input.diffraction.SolverFile;
import upwell.input.text.Limits;
import upwell.input.text.Lines;

/** WAMIT's field points (.fpt) and their pressures (.6p or .6), which at z = 0 are the elevation. */
final class WamitField {
    private static final int UNKNOWN = -2;

    /** PER BETA L Re Im */
    private static final int DIFFRACTION_COLUMNS = 5;

    private final ResponseTable table;
    private final DiffractionContext context;
    private final SolverFile pointFile;

    /** By the index in the files. */
    private int[] slots = new int[0];

    /** Re and Im of the wave that each mode radiates, by slot, at {@link #radiationFrequency}. */
    private double[][] radiation = new double[0][];

    private double radiationFrequency = Double.NaN;

    /** The mode of each pair of values in a row of radiated waves. */
    private int[] radiatingModes;

    /** The table must hold the motions already, as WAMIT wrote them. */
    WamitField(SolverFile pointFile, ResponseTable table, DiffractionContext context) {
        this.pointFile = pointFile;
        this.table = table;
        this.context = context;
        radiatingModes = table.modes();
    }

    void read(SolverFile pressures, double metresPerUnit) {
        context.read(pointFile.path(), lines -> readPoints(lines, metresPerUnit));
        context.read(pressures.path(), this::readPressures);
    }

    private void readPressures(Lines lines) {
        WamitRows rows = new WamitRows(lines);
        if (!rows.next()) {
            throw UpwellException.in(lines.path(), "the file holds no rows. Check that the WAMIT run finished.");
        }
        lines.pushBack();
        boolean more = nextWave(rows);
        boolean inParts = more && (rows.fields.size() == DIFFRACTION_COLUMNS || isRadiation(rows));
        context.convention("elevation", inParts ? "summed from its parts (INUMOPT6 = 1)" : "total");
        for (; more; more = nextWave(rows)) {
            if (inParts) {
                readPart(rows);
            } else {
                readTotal(rows);
            }
        }
    }

    /** Moves to the next row but those for zero and infinite period, which have a layout of their own and may wrap. */
    private static boolean nextWave(WamitRows rows) {
        boolean skipping = false;
        while (rows.next()) {
            boolean wrapped = skipping && rows.fields.size() % 2 == 0 && !rows.isIndex(1);
            skipping = wrapped || !rows.readWave();
            if (!skipping) {
                return true;
            }
        }
        return false;
    }

    private void readPoints(Lines lines, double unit) {
        int insideHull = 0;
        for (FptRows point = new FptRows(lines); point.next(); ) {
            int index = point.number();
            if (index >= slots.length) {
                int old = slots.length;
                slots = Arrays.copyOf(slots, 2 * index);
                Arrays.fill(slots, old, slots.length, UNKNOWN);
            }
            table.at(lines.path(), lines.number());
            Xyz at = point.position().times(unit);
            slots[index] = point.isInsideHull() ? ResponseTable.LEFT_OUT : table.point(index, at.x(), at.y(), at.z());
            insideHull += point.isInsideHull() ? 1 : 0;
        }
        if (insideHull > 0) {
            context.note("Field points that WAMIT marks as inside the hull are left out: " + insideHull + " in all.");
        }
    }

    private void readTotal(WamitRows rows) {
        if (rows.fields.size() > WamitRows.COLUMNS && isRadiation(rows)) {
            throw HamsReader.fixedBodyElevations(rows.lines.path());
        }
        rows.readValue("the point's number");
        table.at(rows.lines.path(), rows.lines.number());
        table.elevation(rows.frequency, rows.heading, slot(rows.index, rows.lines), rows.re, rows.im);
    }

    /** For each period, the radiated waves of every point come first, then the diffracted ones by heading. */
    private void readPart(WamitRows rows) {
        if (rows.fields.size() == WamitRows.COLUMNS && rows.isIndex(2)) {
            throw HamsReader.fixedBodyElevations(rows.lines.path());
        }
        if (isRadiation(rows)) {
            readRadiation(rows);
        } else {
            readDiffraction(rows);
        }
    }

    private boolean isRadiation(WamitRows rows) {
        return rows.fields.size() % 2 == 0 && rows.isIndex(1);
    }

    private void readRadiation(WamitRows rows) {
        if (table.motions.isEmpty()) {
            throw rows.lines.error(
                    "the waves that the hull radiates are given apart (INUMOPT6 = 1), and adding them "
                            + "takes the motions. Put the run's .4 file beside this one. (HAMS's .6p files look alike, and cannot be used.)");
        }
        if (rows.frequency != radiationFrequency) {
            radiationFrequency = rows.frequency;
            radiation = new double[table.points().size()][];
        }
        int slot = slot(rows.fields.integer(1, "the point's number"), rows.lines);
        int lastMode = radiatingModes[radiatingModes.length - 1];
        if (rows.fields.size() == 2 + 2 * Modes.RIGID && lastMode <= Modes.RIGID) {
            radiatingModes = new int[] {1, 2, 3, 4, 5, 6};
        }
        Limits.TRANSFER_VALUES.check(rows.lines.path(), (long) radiation.length * radiatingModes.length);
        double[] waves = new double[2 * radiatingModes.length];
        int field = 2;
        for (int i = 0; i < waves.length; i++) {
            if (field == rows.fields.size()) {
                if (!rows.next() || rows.fields.size() % 2 != 0 || rows.isIndex(1)) {
                    throw wrongModes(rows);
                }
                field = 0;
            }
            waves[i] = rows.fields.number(field++, "a radiated wave");
        }
        if (field != rows.fields.size()) {
            throw wrongModes(rows);
        }
        if (slot != ResponseTable.LEFT_OUT) {
            radiation[slot] = waves;
        }
    }

    private UpwellException wrongModes(WamitRows rows) {
        return rows.lines.error("the radiated waves that end here do not match the " + table.modes().length
                + " modes of the .4 file. The file may be cut off, or come from another run.");
    }

    /** WAMIT scales both so that the total is the diffracted wave plus each motion times its radiated wave. */
    private void readDiffraction(WamitRows rows) {
        if (rows.fields.size() != DIFFRACTION_COLUMNS) {
            throw rows.wrongWidth("PER BETA L Re Im");
        }
        int index = rows.fields.integer(2, "the point's number");
        int slot = slot(index, rows.lines);
        double re = rows.fields.number(3, "the real part");
        double im = rows.fields.number(4, "the imaginary part");
        table.at(rows.lines.path(), rows.lines.number());
        if (slot != ResponseTable.LEFT_OUT && !table.motions.isEmpty()) {
            if (rows.frequency != radiationFrequency || radiation[slot] == null) {
                throw rows.lines.error("the radiated waves of point " + index + " are missing for this period. "
                        + "Without them the elevation is that around a fixed hull.");
            }
            ResponseRow motions = table.motionsAt(rows.frequency, rows.heading);
            double[] waves = radiation[slot];
            for (int i = 0; i < radiatingModes.length; i++) {
                int mode = radiatingModes[i] - 1;
                if (motions != null && motions.has(mode)) {
                    re += motions.values[2 * mode] * waves[2 * i] - motions.values[2 * mode + 1] * waves[2 * i + 1];
                    im += motions.values[2 * mode] * waves[2 * i + 1] + motions.values[2 * mode + 1] * waves[2 * i];
                } else if (table.hasMode(mode + 1)) {
                    throw rows.lines.error("the .4 file lacks mode " + (mode + 1)
                            + " at this period and heading. It may be cut off, or come from another run.");
                }
            }
        }
        table.elevation(rows.frequency, rows.heading, slot, re, im);
    }

    private int slot(int index, Lines lines) {
        if (index < 0 || index >= slots.length || slots[index] == UNKNOWN) {
            throw lines.error("point " + index + " is missing from " + pointFile
                    + ", which may be cut off or come from another run.");
        }
        return slots[index];
    }
}

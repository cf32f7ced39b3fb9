package upwell.input.hull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import upwell.InputFile;
import upwell.Notice;
import upwell.Numbers;
import upwell.Physics;
import upwell.UpwellException;
import upwell.hydro.body.MassFile;
import upwell.hydro.mesh.Xyz;
import upwell.input.diffraction.SolverWater;
import upwell.input.hull.RunFolder.BodyAxes;
import upwell.input.text.InputPaths;
import upwell.input.text.Lines;

/**
 * WAMIT's force control file. After the title and the options, the first form has VCG and the 3 × 3 radii XPRDCT. The
 * second has RHO, XCG, and for mass, damping and stiffness a flag that the matrix follows. The layout tells them apart.
 */
final class FrcReader {
    private static final int RIGID = 6;
    private static final double LARGEST = 1e20;

    private final Path path;
    private final NumberLines rows;
    private final RunFolder folder;
    private final Optional<BodyAxes> axes;
    private final List<Notice> notices = new ArrayList<>();

    private FrcReader(Lines lines) {
        path = lines.path();
        rows = new NumberLines(lines);
        folder = new RunFolder(path);
        axes = folder.axesOfMass("Give it the name of its own .pot file, or move the others away.");
        axes.ifPresent(body -> note("is moved to the run's global axes, since " + body.statement() + "."));
    }

    static MassFile read(Path file) {
        try (Lines lines = Lines.open(file).allowNul()) {
            return new FrcReader(lines).read();
        }
    }

    private MassFile read() {
        if (rows.lines.next()) {
            rows.lines.remark();
        }
        rows.require(RIGID, "the options IOPTN, which follow the title of a .frc file");
        double first = rows.require(1, "VCG or RHO")[0];
        int firstLine = rows.lines.number();
        if (rows.size() > 1) {
            throw rows.lines.error("this line of a .frc file must hold one number, VCG or RHO.");
        }
        rows.require(0, "XCG or XPRDCT");
        if (rows.size() == 0) {
            throw rows.lines.error("this line must hold XCG or XPRDCT. If it names a file, this is the file of a whole "
                    + "run (IALTFRC = 3): give that of the body instead.");
        }
        List<Double> values = new ArrayList<>();
        take(values, 3, "XCG, or the first row of XPRDCT");
        int line = rows.lines.number();
        if (values.size() < 9) {
            rows.require(1, "IMASS, or the second row of XPRDCT");
            if (rows.size() == 1) {
                if (values.size() > 3) {
                    throw UpwellException.at(
                            path,
                            line,
                            "this line holds more than one XCG. Upwell solves one body: give its own file.");
                }
                return secondForm(first, firstLine, new Xyz(values.get(0), values.get(1), values.get(2)));
            }
            take(values, 3, "the second row of XPRDCT");
        }
        return firstForm(first, square(values, 3, "XPRDCT"));
    }

    private MassFile firstForm(double height, RealMatrix radii) {
        double unit = unit(folder.metresPerUnit());
        requireNear(new Xyz(0, 0, height).times(unit));
        RealMatrix inertia = MatrixUtils.createRealMatrix(3, 3);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                inertia.setEntry(i, j, unit * unit * radii.getEntry(i, j) * Math.abs(radii.getEntry(i, j)));
            }
        }
        RealMatrix turn = turn().getSubMatrix(0, 2, 0, 2);
        return MassFile.floatingFreely(
                files(),
                notices,
                origin(unit),
                origin(unit).plus(new Xyz(0, 0, unit * height)),
                turn.multiply(inertia).multiply(turn.transpose()));
    }

    /** The motions depend on the matrices over RHO, so any unit of mass and any water are converted in one step. */
    private MassFile secondForm(double density, int densityLine, Xyz centre) {
        // Sea water weighs 1.99 slugs to the cubic foot.
        OptionalDouble bySlugs =
                density > 1.9 && density < 2.05 ? OptionalDouble.of(SolverWater.FOOT) : OptionalDouble.empty();
        double unit = unit(folder.metresPerUnit().isPresent() ? folder.metresPerUnit() : bySlugs);
        if (!(density > 1e-12 && density < 1e6)) {
            throw UpwellException.at(
                    path, densityLine, "RHO must be the water's density, but is " + Numbers.plain(density) + ".");
        }
        requireNear(centre.times(unit));
        if (density != Physics.WATER_DENSITY) {
            note("has RHO = " + Numbers.plain(density) + ". Its matrices are scaled to water of "
                    + Numbers.plain(Physics.WATER_DENSITY) + " kg/m³, which keeps the draught and the motions.");
        }
        RealMatrix axesAndUnit =
                turn().multiply(MatrixUtils.createRealDiagonalMatrix(new double[] {1, 1, 1, unit, unit, unit}));
        List<RealMatrix> matrices = new ArrayList<>();
        for (String name : List.of("MASS", "DAMP", "STIF")) {
            if (!matrices.isEmpty()) {
                rows.require(1, "I" + name);
            }
            matrices.add(axesAndUnit
                    .multiply(flagged(name))
                    .multiply(axesAndUnit.transpose())
                    .scalarMultiply(Physics.WATER_DENSITY / density * unit * unit * unit));
        }
        double[] cog = turn().operate(new double[] {centre.x(), centre.y(), centre.z(), 0, 0, 0});
        return new MassFile(
                files(),
                notices,
                origin(unit),
                origin(unit).plus(new Xyz(cog[0], cog[1], cog[2]).times(unit)),
                false,
                matrices.get(0),
                matrices.get(1),
                matrices.get(2));
    }

    /** The matrix that the flag on the current line announces. */
    private RealMatrix flagged(String name) {
        if (rows.size() > 1) {
            throw rows.lines.error("this line must hold I" + name + " alone. The matrix before it has too many rows.");
        }
        if (rows.whole(rows.value(0), "I" + name, 0, 1) == 0) {
            return MatrixUtils.createRealMatrix(RIGID, RIGID);
        }
        rows.require(1, "the first row of EX" + name);
        int size = rows.size() > RIGID && rows.size() != RIGID * RIGID && rows.size() <= 100 ? rows.size() : RIGID;
        if (size > RIGID) {
            note("has " + size + " modes in EX" + name + ". The hull is rigid, so only the first six are used.");
        }
        List<Double> values = new ArrayList<>();
        take(values, 1, "EX" + name);
        return square(values, size, "EX" + name).getSubMatrix(0, RIGID - 1, 0, RIGID - 1);
    }

    /** Reads on until the values fill a matrix, row by row. */
    private RealMatrix square(List<Double> values, int size, String name) {
        int width = rows.size();
        while (values.size() < size * size) {
            // Where the first line is one whole row, a shorter line has lost a value.
            int least = width == size ? size : 1;
            rows.require(least, "row " + (values.size() / size + 1) + " of " + name);
            take(values, least, name);
        }
        if (values.size() > size * size) {
            throw rows.lines.error(name + " must have " + size * size + " values, but has " + values.size()
                    + " by the end of this line.");
        }
        RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
        for (int i = 0; i < values.size(); i++) {
            matrix.setEntry(i / size, i % size, values.get(i));
        }
        return matrix;
    }

    /** Adds the numbers of the current line, which must have at least so many. */
    private void take(List<Double> values, int least, String names) {
        if (rows.size() < least) {
            throw rows.lacking(names);
        }
        for (int i = 0; i < rows.size(); i++) {
            if (Math.abs(rows.value(i)) > LARGEST) {
                throw rows.lines.error("value " + (i + 1) + " is far too large for a hull.");
            }
            values.add(rows.value(i));
        }
    }

    private void requireNear(Xyz cog) {
        if (!(cog.length() < 10_000)) {
            throw UpwellException.in(path, "the centre of gravity lies over 10 km from the origin.");
        }
    }

    private double unit(OptionalDouble metres) {
        if (metres.orElse(1) != 1) {
            note("is taken to have a unit of length of " + Numbers.plain(metres.orElse(1)) + " m.");
        }
        return metres.orElse(1);
    }

    private Xyz origin(double unit) {
        return axes.map(body -> body.origin().times(unit)).orElse(Xyz.ZERO);
    }

    /** From the six modes in the body's axes to those in the platform's. */
    private RealMatrix turn() {
        double angle = Math.toRadians(axes.map(BodyAxes::turn).orElse(0.0));
        double[][] plan = {
            {StrictMath.cos(angle), -StrictMath.sin(angle)}, {StrictMath.sin(angle), StrictMath.cos(angle)}
        };
        RealMatrix turn = MatrixUtils.createRealIdentityMatrix(RIGID);
        turn.setSubMatrix(plan, 0, 0);
        turn.setSubMatrix(plan, 3, 3);
        return turn;
    }

    private List<InputFile> files() {
        List<InputFile> files = new ArrayList<>(List.of(rows.lines.finish()));
        axes.ifPresent(body -> files.add(body.pot()));
        return files;
    }

    private void note(String text) {
        notices.add(Notice.note(InputPaths.name(path) + " " + text));
    }
}

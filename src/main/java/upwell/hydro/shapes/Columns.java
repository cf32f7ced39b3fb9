package upwell.hydro.shapes;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import upwell.Numbers;
import upwell.Provenance;
import upwell.Require;
import upwell.UpwellException;
import upwell.hydro.mesh.HullShape;
import upwell.hydro.mesh.Mesh;
import upwell.hydro.mesh.Mirrors;
import upwell.hydro.mesh.Xyz;

/**
 * Upright columns that move as one body, with nothing between them under water.
 *
 * @param draught in m; empty for columns that stand on the sea bed
 * @param fineness 1 for the default mesh; 2 halves the size of its panels
 */
public record Columns(List<Member> columns, OptionalDouble draught, double fineness) implements HullShape {
    /** Positions that differ by less than this share of a column's breadth differ by rounding alone. */
    private static final double ROUNDING = 1e-6;

    public Columns {
        columns = List.copyOf(columns);
        draught.ifPresent(metres -> Require.positive("draught", metres));
        PanelSizes.requireFineness(fineness);
        if (columns.isEmpty()) {
            throw new UpwellException("columns needs at least one column");
        }
        for (int i = 0; i < columns.size(); i++) {
            Member column = columns.get(i);
            for (Member other : columns.subList(0, i)) {
                if (column.gapTo(other) <= ROUNDING * column.section().breadth()) {
                    throw new UpwellException(
                            "the columns at " + position(other) + " and " + position(column) + " touch or overlap",
                            "Move them apart, or make them smaller; 'at' gives their centres");
                }
            }
        }
    }

    @Override
    public Mesh mesh(double depth) {
        if (draught.isEmpty() && Double.isInfinite(depth)) {
            throw new UpwellException(
                    "columns without a draught stand on the sea bed, and the site has no depth",
                    "Give it one, as in: site { depth 40 }. For floating columns, give their draught");
        }
        double keel = -draught.orElse(depth);
        if (-keel > depth) {
            throw new UpwellException(
                    "the columns' draught of " + Numbers.plain(-keel) + " m is more than the site's depth of "
                            + Numbers.plain(depth) + " m",
                    "Leave the draught out if they stand on the sea bed");
        }
        boolean onBed = -keel == depth;
        Mirrors mirrors = new Mirrors(isSymmetric(-1, 1), isSymmetric(1, -1));
        Plating plating = new Plating();
        for (Member given : columns) {
            double rounding = ROUNDING * given.section().breadth();
            Member column = new Member(
                    given.section(),
                    Math.abs(given.x()) < rounding ? 0 : given.x(),
                    Math.abs(given.y()) < rounding ? 0 : given.y());
            if (!(mirrors.x() && column.x() < 0) && !(mirrors.y() && column.y() < 0)) {
                add(plating, column, mirrors, keel, onBed);
            }
        }
        return new Mesh(plating.panels(), List.of(), mirrors, onBed);
    }

    private void add(Plating plating, Member column, Mirrors mirrors, double keel, boolean onBed) {
        PanelSizes sizes = new PanelSizes(fineness);
        Section section = column.section();
        Footprint footprint = Footprint.of(column, sizes, mirrors, Math.max(section.length(), section.width()));
        PanelSizes.Edges edges = PanelSizes.bilge(section, -keel);
        Grading down = sizes.downColumn(section);
        plating.addColumn(column, footprint, sizes, (onBed ? down : edges.refine(down, keel)).cuts(keel, 0));
        if (onBed) {
            return;
        }
        // The bottom carries all of the heave force, so its panels are half the size of a pontoon's.
        Grading uniform = sizes.submerged(section.breadth() / 2, -keel);
        if (section.isCircle()) {
            double radius = section.width() / 2;
            double[] radii = edges.refine(uniform, radius).cuts(0, radius);
            plating.addDisc(footprint, new Xyz(column.x(), column.y(), keel), radii);
        } else {
            Grading along = edges.refine(uniform, column.aft(), column.fore());
            new LevelFace(footprint, footprint, along, uniform, edges).addTo(plating, keel, false);
        }
    }

    private boolean isSymmetric(int signOfX, int signOfY) {
        for (Member column : columns) {
            double rounding = ROUNDING * column.section().breadth();
            if (columns.stream()
                    .noneMatch(image -> image.section().equals(column.section())
                            && Math.abs(image.x() - signOfX * column.x()) < rounding
                            && Math.abs(image.y() - signOfY * column.y()) < rounding)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Provenance provenance(double depth) {
        return dimensions().provenance();
    }

    @Override
    public String toString() {
        return dimensions().toString();
    }

    private Dimensions dimensions() {
        Dimensions dimensions = new Dimensions("columns");
        if (columns.stream().allMatch(column -> column.section().isCircle())) {
            dimensions.with("diameter", each(Section::width));
        } else {
            dimensions.with("length", each(Section::length)).with("width", each(Section::width));
            dimensions.with("cornerRadius", each(Section::cornerRadius));
        }
        dimensions.with("at", columns.stream().map(Columns::position).collect(Collectors.joining(", ", "[", "]")));
        draught.ifPresent(metres -> dimensions.with("draught", metres));
        return dimensions.with("fineness", fineness);
    }

    private List<Double> each(ToDoubleFunction<Section> size) {
        return columns.stream()
                .map(column -> size.applyAsDouble(column.section()))
                .toList();
    }

    private static String position(Member column) {
        return Dimensions.pair(column.x(), column.y());
    }
}

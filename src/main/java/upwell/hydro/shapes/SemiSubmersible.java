package upwell.hydro.shapes;

import java.util.ArrayList;
import java.util.List;
import upwell.Numbers;
import upwell.Provenance;
import upwell.Require;
import upwell.UpwellException;
import upwell.hydro.mesh.HullShape;
import upwell.hydro.mesh.Mesh;

/**
 * Two rows of like columns on twin or ring pontoons, symmetric about x = 0 and y = 0. Whatever part of a column stands
 * out beyond the pontoons reaches down to the keel, as on a tension-leg platform.
 *
 * @param spacingAlong between the centres of neighbouring columns in a row
 * @param spacingAcross between the rows
 * @param fineness 1 for the default mesh; 2 halves the size of its panels
 */
public record SemiSubmersible(
        double draught,
        Pontoons pontoons,
        Section column,
        int columnsPerPontoon,
        double spacingAlong,
        double spacingAcross,
        double fineness)
        implements HullShape {
    public SemiSubmersible {
        Require.positive("draught", draught);
        Require.between("columnsPerPontoon", columnsPerPontoon, 2, 50);
        Require.positive("columnSpacing", spacingAlong);
        Require.positive("columnSpacing", spacingAcross);
        PanelSizes.requireFineness(fineness);
        if (pontoons.height() >= draught) {
            throw new UpwellException(
                    "pontoons " + Numbers.plain(pontoons.height()) + " m high are not under water at a draught of "
                            + Numbers.plain(draught) + " m",
                    "The draught is measured to the keel. For a hull that floats on its pontoons, give a mesh");
        }
        if (spacingAlong <= column.length() || spacingAcross <= column.width()) {
            throw new UpwellException(
                    "columns that measure " + Numbers.plain(column.length()) + " by " + Numbers.plain(column.width())
                            + " m touch or overlap at a columnSpacing of "
                            + Dimensions.pair(spacingAlong, spacingAcross),
                    "The spacing is from centre to centre");
        }
        double end = (columnsPerPontoon - 1) * spacingAlong / 2;
        if (end > pontoons.length() / 2) {
            throw new UpwellException(
                    "the end columns stand at x = ±" + Numbers.plain(end) + " m, beyond the pontoons, which end at ±"
                            + Numbers.plain(pontoons.length() / 2) + " m",
                    "Check pontoonLength and columnSpacing, which is from each column to the next");
        }
        if (Math.abs(spacingAcross - pontoons.spacing()) > pontoons.width()) {
            throw new UpwellException(
                    "the columns stand at y = ±" + Numbers.plain(spacingAcross / 2) + " m, beside the pontoons",
                    "Check columnSpacing and pontoonSpacing, which are both from centre to centre");
        }
    }

    @Override
    public Mesh mesh(double depth) {
        if (draught >= depth) {
            throw new UpwellException(
                    "a draught of " + Numbers.plain(draught)
                            + " m leaves no water under the keel at the site's depth of " + Numbers.plain(depth) + " m",
                    "Check the draught and the depth");
        }
        return PontoonHullMesher.mesh(this);
    }

    /** Those of the port row that stand at x = 0 or ahead of it. */
    List<Member> forwardColumns() {
        List<Member> columns = new ArrayList<>();
        for (int i = columnsPerPontoon / 2; i < columnsPerPontoon; i++) {
            columns.add(new Member(column, (i - (columnsPerPontoon - 1) / 2.0) * spacingAlong, spacingAcross / 2));
        }
        return columns;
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
        Dimensions dimensions = new Dimensions("semiSubmersible")
                .with("draught", draught)
                .with("pontoons", pontoons.form() == Pontoons.Form.RING ? "ring" : "twin")
                .with("pontoonLength", pontoons.length())
                .with("pontoonWidth", pontoons.width())
                .with("pontoonHeight", pontoons.height())
                .with("pontoonEnds", pontoons.form() == Pontoons.Form.ROUND_ENDED ? "round" : "square")
                .with("columnsPerPontoon", columnsPerPontoon)
                .with("columnSpacing", Dimensions.pair(spacingAlong, spacingAcross));
        if (pontoons.spacing() != spacingAcross) {
            dimensions.with("pontoonSpacing", pontoons.spacing());
        }
        if (column.isCircle()) {
            dimensions.with("columnDiameter", column.width());
        } else {
            dimensions.with("columnWidth", column.width()).with("cornerRadius", column.cornerRadius());
        }
        if (column.length() != column.width()) {
            dimensions.with("columnLength", column.length());
        }
        return dimensions.with("fineness", fineness);
    }
}

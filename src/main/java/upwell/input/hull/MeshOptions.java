package upwell.input.hull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import upwell.EnumWords;
import upwell.Numbers;
import upwell.Require;
import upwell.UpwellException;
import upwell.hydro.mesh.Mirrors;
import upwell.hydro.mesh.Xyz;

/**
 * What a mesh file leaves unsaid.
 *
 * @param unit of the file's coordinates
 * @param scale enlarges the hull, as from a model to full size
 * @param draught of the lowest corner, m
 * @param offset where the file's origin lies in platform axes, m
 * @param symmetry in place of the planes that the file declares
 * @param fineness how many times smaller the panels are to be
 */
public record MeshOptions(
        Optional<MeshUnit> unit,
        double scale,
        OptionalDouble draught,
        Optional<Xyz> offset,
        Optional<MeshPlanes> symmetry,
        double fineness) {
    public static final MeshOptions NONE =
            new MeshOptions(Optional.empty(), 1, OptionalDouble.empty(), Optional.empty(), Optional.empty(), 1);

    /** A unit of length. */
    public enum MeshUnit {
        M(1),
        CM(0.01),
        MM(0.001),
        FT(0.3048),
        INCH(0.0254);

        final double metres;

        MeshUnit(double metres) {
            this.metres = metres;
        }

        @Override
        public String toString() {
            return EnumWords.of(this);
        }
    }

    /** The planes about which a file's panels are mirrored to give the whole hull. */
    public enum MeshPlanes {
        NONE(false, false),
        XZ(false, true),
        YZ(true, false),
        XZ_AND_YZ(true, true);

        private final boolean x;
        private final boolean y;

        MeshPlanes(boolean x, boolean y) {
            this.x = x;
            this.y = y;
        }

        Mirrors mirrors() {
            return new Mirrors(x, y);
        }

        @Override
        public String toString() {
            return EnumWords.of(this);
        }
    }

    public MeshOptions {
        Require.between("scale", scale, 1e-4, 1e4);
        draught.ifPresent(value -> Require.between("draught", value, 0.001, 3000));
        offset.ifPresent(value -> Require.between("the length of offset", value.length(), 0, 10_000));
        Require.between("fineness", fineness, 0.25, 8);
        if (draught.isPresent() && offset.filter(value -> value.z() != 0).isPresent()) {
            throw new UpwellException("draught and the z of offset both place the waterline. Give only one of them.");
        }
    }

    public MeshOptions withUnit(MeshUnit stated) {
        return new MeshOptions(Optional.of(stated), scale, draught, offset, symmetry, fineness);
    }

    public MeshOptions withScale(double factor) {
        return new MeshOptions(unit, factor, draught, offset, symmetry, fineness);
    }

    public MeshOptions withDraught(double metres) {
        return new MeshOptions(unit, scale, OptionalDouble.of(metres), offset, symmetry, fineness);
    }

    public MeshOptions withOffset(Xyz origin) {
        return new MeshOptions(unit, scale, draught, Optional.of(origin), symmetry, fineness);
    }

    public MeshOptions withSymmetry(MeshPlanes planes) {
        return new MeshOptions(unit, scale, draught, offset, Optional.of(planes), fineness);
    }

    public MeshOptions withFineness(double factor) {
        return new MeshOptions(unit, scale, draught, offset, symmetry, factor);
    }

    /** Those that are stated, as a study spells them. */
    Map<String, String> settings() {
        Map<String, String> settings = new TreeMap<>();
        unit.ifPresent(value -> settings.put("unit", value.toString()));
        draught.ifPresent(value -> settings.put("draught", Numbers.plain(value)));
        offset.ifPresent(value -> settings.put("offset", spell(value)));
        symmetry.ifPresent(value -> settings.put("symmetry", value.toString()));
        settings.put("scale", Numbers.plain(scale));
        settings.put("fineness", Numbers.plain(fineness));
        return settings;
    }

    static String spell(Xyz point) {
        return "[" + Numbers.listed(List.of(point.x(), point.y(), point.z())) + "]";
    }
}

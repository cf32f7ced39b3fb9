package upwell.input.hull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import upwell.InputFile;
import upwell.Notice;
import upwell.Numbers;
import upwell.Provenance;
import upwell.hydro.mesh.Extent;
import upwell.hydro.mesh.HullShape;
import upwell.hydro.mesh.Mesh;
import upwell.hydro.mesh.MeshPlacing;
import upwell.hydro.mesh.PreparedMesh;
import upwell.hydro.mesh.Xyz;
import upwell.input.hull.MeshOptions.MeshPlanes;
import upwell.input.hull.RunFolder.BodyAxes;

/** A hull from a mesh file. The file is read at once, and its panels are prepared when the depth is known. */
final class FileShape implements HullShape {
    final MeshFile source;
    final MeshPlacing placing;

    private final MeshOptions options;
    private final List<InputFile> files = new ArrayList<>();
    private final List<Notice> notices = new ArrayList<>();
    private final Map<Double, PreparedMesh> byDepth = new ConcurrentHashMap<>();

    FileShape(Path path, MeshOptions options) {
        this.options = options;
        source = MeshFormat.read(path);
        files.add(source.file());
        notices.addAll(source.notices());
        double stated = source.metresPerUnit().orElse(1);
        double unit = options.unit().map(given -> given.metres).orElse(stated);
        if (options.unit().isEmpty() && unit != 1) {
            notices.add(Notice.note("By its GRAV, the mesh's unit of length is " + Numbers.plain(unit) + " m."));
        }
        double scale = unit * options.scale();
        Optional<BodyAxes> axes = source.format() == MeshFormat.GDF
                        && options.offset().isEmpty()
                ? new RunFolder(path)
                        .axesOfMesh("State where its origin lies, as in 'offset: [0, 0, 0]' to take it as it is.")
                : Optional.empty();
        axes.ifPresent(this::follow);
        placing = new MeshPlacing(
                scale,
                axes.map(BodyAxes::turn).orElse(0.0),
                options.offset()
                        .or(() -> axes.map(body -> body.origin().times(scale)))
                        .orElse(Xyz.ZERO),
                options.draught(),
                options.symmetry().map(MeshPlanes::mirrors));
    }

    @Override
    public Mesh mesh(double depth) {
        return prepared(depth).mesh();
    }

    @Override
    public Provenance provenance(double depth) {
        Map<String, String> conventions = options.settings();
        conventions.put("format", source.format().title);
        List<Notice> all = new ArrayList<>(notices);
        all.addAll(prepared(depth).notices());
        if (source.metresPerUnit().isEmpty() && options.unit().isEmpty()) {
            all.add(Notice.note("The mesh states no unit, so metres are assumed. The wetted hull then measures "
                    + dimensions(mesh(depth)) + "."));
        }
        if (Extent.of(mesh(depth).hull()).high().z() < 0) {
            all.add(Notice.note("The mesh lies wholly under water. If it should "
                    + "pierce the surface, place it with 'draught:' or 'offset:'."));
        }
        return new Provenance("mesh", files, conventions, all);
    }

    PreparedMesh prepared(double depth) {
        return byDepth.computeIfAbsent(
                depth, key -> PreparedMesh.of(source.panels(), placing, options.fineness(), key));
    }

    /** As in "115 m along x and 80 m along y, with a draught of 21 m". */
    static String dimensions(Mesh mesh) {
        Extent extent = Extent.of(mesh.wholeHull());
        Xyz size = extent.high().minus(extent.low());
        return Numbers.significant(size.x(), 4) + " m along x and " + Numbers.significant(size.y(), 4)
                + " m along y, with a draught of " + Numbers.significant(mesh.draught(), 4) + " m";
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FileShape that && files.equals(that.files) && options.equals(that.options);
    }

    @Override
    public int hashCode() {
        return 31 * files.hashCode() + options.settings().hashCode();
    }

    private void follow(BodyAxes axes) {
        files.add(axes.pot());
        notices.add(Notice.note(axes.statement() + ", so the mesh is placed there, as WAMIT would place it"
                + (options.draught().isPresent() ? ", but at the stated draught" : "")
                + ". Positions in the study are in the run's global axes."));
    }
}

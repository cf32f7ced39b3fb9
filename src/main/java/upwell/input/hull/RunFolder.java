package upwell.input.hull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import upwell.InputFile;
import upwell.Numbers;
import upwell.UpwellException;
import upwell.hydro.mesh.Xyz;
import upwell.input.diffraction.SolverFile;
import upwell.input.diffraction.wamit.PotFile;
import upwell.input.diffraction.wamit.PotFile.WamitBody;
import upwell.input.text.FileTrail;
import upwell.input.text.InputPaths;
import upwell.input.text.Lines;

/** What the files beside one of WAMIT's say about it: where the .pot file puts the body, and the run's unit of length. */
final class RunFolder {
    /**
     * XBODY: where a body's own axes lie, in which its mesh and its mass are given.
     *
     * @param origin in the run's unit of length
     * @param turn in degrees anticlockwise
     * @param pot the file that says so
     */
    record BodyAxes(Xyz origin, double turn, InputFile pot) {
        boolean moves() {
            return origin.length() != 0 || turn != 0;
        }

        /** As in "hull.pot has XBODY = 0, 0, -4, 0". */
        String statement() {
            return InputPaths.name(pot.path()) + " has XBODY = "
                    + Numbers.listed(List.of(origin.x(), origin.y(), origin.z(), turn));
        }
    }

    /** A body of a .pot file, and the stem of its mesh, which the older layout does not name. */
    private record PotBody(SolverFile pot, String mesh, BodyAxes axes) {}

    private final SolverFile own;
    private final List<SolverFile> files;
    private final List<PotBody> bodies = new ArrayList<>();

    RunFolder(Path file) {
        own = SolverFile.of(file);
        files = beside(own).stream().map(SolverFile::of).toList();
        files.stream().filter(other -> other.is("pot")).forEach(this::readPot);
    }

    /** Of the body whose mesh this is. Empty if it is not moved. The fix ends the refusal of files that disagree. */
    Optional<BodyAxes> axesOfMesh(String fix) {
        // WAMIT writes the panels of a higher-order mesh to NAME_low.gdf, in the same axes.
        List<String> stems = List.of(own.stem(), own.stem().replaceFirst("_low$", ""));
        List<PotBody> named = bodies.stream()
                .filter(body -> stems.contains(body.mesh.isEmpty() ? body.pot.stem() : body.mesh))
                .toList();
        // A mesh that was renamed, or refined under another name, may still be in the axes of a run's body.
        List<PotBody> unclaimed = bodies.stream()
                .filter(body -> body.mesh.isEmpty()
                        ? mesh(body.pot.stem()).isEmpty()
                        : mesh(body.mesh).isEmpty())
                .toList();
        if (named.isEmpty() && unclaimed.stream().anyMatch(body -> body.axes.moves())) {
            throw doubt(unclaimed, fix);
        }
        return agreed(named, fix);
    }

    /** Of the body whose mass this is, by the .pot file of the same name or else by all that there are. */
    Optional<BodyAxes> axesOfMass(String fix) {
        List<PotBody> run = ofRun();
        if (run.size() > 1 && run.stream().allMatch(body -> body.pot.equals(run.get(0).pot))) {
            throw UpwellException.in(
                    own.path(),
                    "by " + run.get(0).pot + ", its run has " + run.size() + " bodies. Upwell solves one: "
                            + "give a file with that body's mass alone, under the name of its mesh.");
        }
        return agreed(run, fix);
    }

    /** Metres in the run's unit, as the GRAV of its mesh tells. */
    OptionalDouble metresPerUnit() {
        List<String> stems = new ArrayList<>(List.of(own.stem()));
        ofRun().forEach(body -> stems.add(body.mesh));
        List<SolverFile> meshes = files.stream().filter(file -> file.is("gdf")).toList();
        boolean named = meshes.stream().anyMatch(file -> stems.contains(file.stem()));
        List<Double> units = meshes.stream()
                .filter(file -> !named || stems.contains(file.stem()))
                .flatMap(file -> unit(file).stream())
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw UpwellException.in(
                    own.path(),
                    "the .gdf files beside it differ in their unit of length, so its own is not known. "
                            + "Give it the name of its mesh, or move the others away.");
        }
        return units.stream().mapToDouble(unit -> unit).findFirst();
    }

    /** Where the folder cannot be listed, as when it holds too many files, those of the same name are looked for. */
    private static List<Path> beside(SolverFile file) {
        try {
            return InputPaths.expand(file.folder());
        } catch (UpwellException unlisted) {
            return Stream.of(".pot", ".gdf")
                    .map(extension ->
                            file.folder().resolve(file.toString().replaceFirst("\\.\\w+(\\.gz)?$", "") + extension))
                    .filter(FileTrail::isFile)
                    .toList();
        }
    }

    private List<PotBody> ofRun() {
        List<PotBody> named = bodies.stream()
                .filter(body -> own.stem().equals(body.pot.stem()) || own.stem().equals(body.mesh))
                .toList();
        return named.isEmpty() ? bodies : named;
    }

    private Optional<SolverFile> mesh(String stem) {
        return files.stream()
                .filter(file -> file.is("gdf") && file.stem().equals(stem))
                .findFirst();
    }

    private Optional<BodyAxes> agreed(List<PotBody> candidates, String fix) {
        Optional<BodyAxes> moved =
                candidates.stream().map(PotBody::axes).filter(BodyAxes::moves).findFirst();
        if (moved.isPresent()
                && candidates.stream()
                        .anyMatch(body -> body.axes.turn != moved.get().turn
                                || body.axes.origin.minus(moved.get().origin).length() != 0)) {
            throw doubt(candidates, fix);
        }
        if (moved.isPresent() && !(moved.get().origin.length() + Math.abs(moved.get().turn) < 1e7)) {
            throw UpwellException.in(moved.get().pot.path(), "XBODY must be a position and an angle.");
        }
        return moved;
    }

    private UpwellException doubt(List<PotBody> candidates, String fix) {
        List<String> statements = candidates.stream()
                .map(body -> body.axes.statement())
                .distinct()
                .limit(3)
                .toList();
        return UpwellException.in(
                own.path(), String.join(" and ", statements) + ", and nothing tells what holds for this file. " + fix);
    }

    private void readPot(SolverFile file) {
        try (Lines lines = Lines.open(file.path())) {
            List<WamitBody> stated = PotFile.read(lines).map(PotFile::bodies).orElse(List.of());
            InputFile identity = lines.finish();
            for (WamitBody body : stated) {
                Xyz origin = new Xyz(body.origin().x(), body.origin().y(), body.height());
                bodies.add(new PotBody(file, body.mesh(), new BodyAxes(origin, body.turn(), identity)));
            }
        } catch (UpwellException noText) {
            // Other programs have files of this extension too.
        }
    }

    private static Optional<Double> unit(SolverFile mesh) {
        try (Lines lines = Lines.open(mesh.path()).allowNul()) {
            return Optional.of(GdfReader.metresPerUnit(new NumberLines(lines)));
        } catch (UpwellException noMesh) {
            return Optional.empty();
        }
    }
}

package upwell.hydro.cases

import java.nio.file.Files
import java.nio.file.Path

/** Meshes of bodies of revolution, as GDF files of one quarter. */
final class Revolved {
    /** With so many panels round and as many down, closer toward the surface. */
    static Path hemisphere(Path folder, double radius, int count) {
        write(folder.resolve('hemisphere.gdf'), count, (0..count).collect {
            double dip = Math.PI / 2 * (1 - Math.cos(Math.PI / 2 * it / count))
            [radius * Math.cos(dip), -radius * Math.sin(dip)]
        })
    }

    /** With 16 panels round, and 8 of equal size down the wall and across the bottom. */
    static Path cylinder(Path folder, double radius, double draught) {
        write(folder.resolve('cylinder.gdf'), 16,
                (0..8).collect { [radius, -draught * it / 8] } + (7..0).collect { [radius * it / 8, -draught] })
    }

    /** The profile holds [r, z] from the waterline to the axis. */
    private static Path write(Path file, int round, List<List<Number>> profile) {
        def corners = [0..<round, 0..<profile.size() - 1].combinations().collectMany { int turn, int down ->
            [[turn, down], [turn, down + 1], [turn + 1, down + 1], [turn + 1, down]]
        }.collect { int turn, int down ->
            def (double r, double z) = profile[down]
            double angle = Math.PI / 2 * turn / round
            [r * Math.cos(angle), r * Math.sin(angle), z]*.round(9).join(' ')
        }
        Files.writeString(file, "revolved\n1 9.81\n1 1\n${corners.size().intdiv(4)}\n${corners.join('\n')}\n")
    }
}

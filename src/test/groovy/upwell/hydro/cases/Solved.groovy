package upwell.hydro.cases

import groovy.transform.CompileStatic
import java.nio.file.Files
import java.nio.file.Path
import upwell.cli.Console
import upwell.cli.Main

/** What {@code upwell solve} writes for a study. */
@CompileStatic
final class Solved {
    final Path out
    final String printed
    final String told

    /** The study and its files go into a new folder within this one. */
    Solved(Path folder, String study) {
        Path own = Files.createTempDirectory(folder, 'study')
        Files.writeString(own.resolve('study.groovy'), study)
        StringWriter results = new StringWriter()
        StringWriter errors = new StringWriter()
        int status = Main.run(['solve', 'study.groovy', '--out', 'out'],
                Console.of(InputStream.nullInputStream(), results, errors, own))
        assert status == 0: errors.toString()
        out = own.resolve('out')
        printed = results
        told = errors
    }

    /** A path as a study spells it. */
    static String quoted(Path file) { "'${file.toAbsolutePath().toString().replace('\\', '/')}'" }

    List<Reading> addedMass() { Reading.addedMass(out.resolve('hull.1')) }

    List<Reading> damping() { Reading.damping(out.resolve('hull.1')) }

    List<Reading> forces() { Reading.responses(out.resolve('hull.3')) }

    List<Reading> motions() { Reading.responses(out.resolve('hull.4')) }

    List<Reading> elevations() { Reading.responses(out.resolve('hull.6p')) }
}

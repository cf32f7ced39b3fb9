package upwell.cli

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import upwell.Notice
import upwell.UpwellException
import upwell.dsl.words.DiffractionWords
import upwell.dsl.words.MeshWords
import upwell.dsl.words.RecordWords
import upwell.dsl.words.SeaTableWords
import upwell.input.Diffraction
import upwell.input.Inspection
import upwell.input.JointModels
import upwell.input.WaveRecords
import upwell.input.hull.HullFiles
import upwell.input.seatables.TableInspections
import upwell.input.table.NoTableException
import upwell.report.draw.Escape

import java.nio.file.Path

/** {@code upwell inspect}. What looks suspicious is part of the answer, so it goes to standard output. */
@CompileStatic
@PackageScope
final class InspectCommand implements Command {
    private static final String HELP = '''\
upwell inspect PATH [--set option=value] [--as KIND]
Says what a wave record, a table of a design basis, transfer functions or a mesh hold, and how they were understood.
  PATH                a file, a folder or a quoted pattern
  --set option=value  an option of the reader, as 'upwell help hindcast', 'help rao' and 'help mesh' list them
  --as KIND           reads it as hindcast, rao, mesh, jointModel, contours or scatterDiagram; by default its
                      content decides
'''

    @Override
    String help() { HELP }

    @Override
    int run(Invocation invocation, Console console) {
        List<String> paths = invocation.operands(1, Integer.MAX_VALUE)
        if (paths.size() > 1) {
            throw new UpwellException("upwell: inspect takes one path, but is given ${paths.size()}. " +
                    "To read several files as one record, name their folder or quote the pattern: 'buoy/*.txt'")
        }
        Path path = console.path(paths.get(0))
        Map<String, String> options = invocation.pairs('set')
        Optional<String> stated = invocation.value('as')
        String kind = stated.present ? stated.get() : kindAt(path)
        try {
            console.out().print(text(inspect(kind, path, options), paths.get(0)))
        } catch (UpwellException e) {
            // A mesh is tried last, so that no file that another reader takes is ever read as one.
            if (!stated.present && HullFiles.holdsMesh(path)) {
                console.out().print(text(inspect('mesh', path, options), paths.get(0)))
                return DONE
            }
            if (!stated.present && HullFiles.isNamedAsMesh(path)) {
                throw new UpwellException("$e.message\nIt does not start as a sound mesh either; " +
                        "'--as mesh' says why.", e)
            }
            if (kind != 'hindcast' || stated.present || !(e instanceof NoTableException)) {
                throw e
            }
            throw new UpwellException("$e.message\nIt was read as a wave record, since it holds no transfer " +
                    "functions, joint model, contours or scatter diagram. If it belongs to a diffraction run, name " +
                    "that run's folder; otherwise --as says what it is.", e)
        }
        DONE
    }

    private static String kindAt(Path path) {
        if (JointModels.recognises(path)) {
            return 'jointModel'
        }
        if (TableInspections.holdsScatterDiagram(path)) {
            return 'scatterDiagram'
        }
        if (TableInspections.holdsContours(path)) {
            return 'contours'
        }
        // What nothing recognises goes to the record reader, whose message says which columns it looked for.
        Diffraction.recognises(path) ? 'rao' : 'hindcast'
    }

    private static Inspection inspect(String kind, Path path, Map<String, String> options) {
        switch (kind) {
            case 'hindcast':
                return WaveRecords.inspect(path, RecordWords.typed(options))
            case 'rao':
                return Diffraction.inspect(path, DiffractionWords.typed(options))
            case 'mesh':
                return HullFiles.inspect(path, MeshWords.typed(options))
            case 'jointModel':
                return JointModels.inspect(path, SeaTableWords.typed(kind, options))
            case 'contours':
                return TableInspections.contours(path, SeaTableWords.typed(kind, options))
            case 'scatterDiagram':
                return TableInspections.scatterDiagram(path, SeaTableWords.typed(kind, options))
            default:
                throw new UpwellException("upwell: --as takes hindcast, rao, mesh, jointModel, contours or " +
                        "scatterDiagram, but is given '$kind'")
        }
    }

    private static String text(Inspection inspection, String path) {
        List<String> lines = [inspection.title() + ': ' + path]
        int width = inspection.items().collect { it.label().length() }.max() ?: 0
        for (Inspection.Item item : inspection.items()) {
            lines.add('  ' + item.label().padRight(width) + '  ' + item.value())
        }
        lines.addAll(section('Notes', inspection, Notice.Level.NOTE))
        lines.addAll(section('Warnings', inspection, Notice.Level.WARNING))
        lines.collect { Escape.line(it) + '\n' }.join('')
    }

    private static List<String> section(String heading, Inspection inspection, Notice.Level level) {
        List<String> texts = inspection.notices().findAll { it.level() == level }.collect { '  ' + it.text() }
        texts.isEmpty() ? texts : ['', heading] + texts
    }
}

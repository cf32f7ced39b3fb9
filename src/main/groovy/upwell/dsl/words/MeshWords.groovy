package upwell.dsl.words

import groovy.transform.CompileStatic
import upwell.UpwellException
import upwell.dsl.runtime.Call
import upwell.dsl.runtime.TypedOptions
import upwell.dsl.vocabulary.Param
import upwell.dsl.vocabulary.Word
import upwell.hydro.mesh.Xyz
import upwell.input.hull.HullFiles
import upwell.input.hull.MeshOptions
import upwell.input.hull.MeshOptions.MeshPlanes
import upwell.input.hull.MeshOptions.MeshUnit

/** Hulls from mesh files. */
@CompileStatic
final class MeshWords {
    private MeshWords() { }

    static List<Word> words() { [meshWord()] }

    /** The options of mesh, from their text on a command line. */
    static MeshOptions typed(Map<String, String> texts) {
        options(TypedOptions.of(meshWord(), texts))
    }

    private static Word meshWord() {
        Word.value('mesh', 'A hull from a mesh file: low-order GDF, Nemoh or STL.')
                .argument(Param.path('path', 'The file; gzipped too.'))
                .option(Param.choice('unit', MeshUnit.values(), "Of the file's coordinates.")
                        .optional("by a GDF file's GRAV, else m"))
                .option(Param.number('scale', '', 'Enlarges the hull, as from a model to full size.').byDefault(1))
                .option(Param.number('draught', 'm', 'Puts the lowest corner this far below still water.')
                        .optional("the file's z = 0 is still water"))
                .option(Param.number('offset', 'm', "Where the file's origin lies on the platform: [x, y, z].").many()
                        .optional('XBODY of a .pot file beside it, else [0, 0, 0]'))
                .option(Param.choice('symmetry', MeshPlanes.values(),
                        "The planes to mirror the file's panels about: xz for one side of a ship.")
                        .optional('as the file declares'))
                .option(Param.number('fineness', '', 'Makes the panels this many times smaller.').byDefault(1))
                .details('The mesh is cut at still water, and its gaps, normals, lid and symmetry are checked. ' +
                        "'upwell inspect PATH' shows how it was understood.")
                .example("hull mesh('hull.gdf')")
                .example("hull mesh('hull.stl', unit: mm, draught: 21)")
                .does { Call call ->
                    call.load(call.path('path')) { HullFiles.mesh(call.path('path'), options(call)) }
                }
    }

    private static MeshOptions options(Call call) {
        MeshOptions options = MeshOptions.NONE
        options = call.has('unit') ? options.withUnit(call.get('unit', MeshUnit)) : options
        options = call.has('scale') ? options.withScale(call.number('scale')) : options
        options = call.has('draught') ? options.withDraught(call.number('draught')) : options
        options = call.has('symmetry') ? options.withSymmetry(call.get('symmetry', MeshPlanes)) : options
        options = call.has('fineness') ? options.withFineness(call.number('fineness')) : options
        if (call.has('offset')) {
            double[] offset = call.numbers('offset')
            if (offset.length != 3) {
                throw new UpwellException("offset takes x, y and z in m, as in 'offset: [-60, 0, -12]'")
            }
            options = options.withOffset(new Xyz(offset[0], offset[1], offset[2]))
        }
        options
    }
}

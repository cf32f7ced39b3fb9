package upwell.dsl.words

import java.nio.file.Path

/** Lines of a study of a 40 × 30 × 10 m box. It displaces 12,300 t, and its metacentre for roll is at z = 2.5 m. */
final class BoxStudy {
    static final String BOX = 'hull columns(length: 40, width: 30, draught: 10, fineness: 0.25)'
    static final String MASS = 'mass cog: [0, 0, -2], gyration: [10, 12, 12]'
    static final String DAMPING = 'damping critical: [heave: 0.05, roll: 0.05, pitch: 0.05]'
    static final String TENDONS = 'tendons at: [[18, 13], [-18, 13], [-18, -13], [18, -13]]'
    static final String FRAME = """site { hindcast 'waves.csv'; depth 200 }
            platform { $BOX; heading 0; diffraction periods: [7, 9, 11, 14], points: [[25, 0], [0, 20], [-25, 0]] }\n"""
    static final String FLOATING = "${FRAME}platform { $MASS; $DAMPING }\n"
    static final String SEA = 'analysis seaState(hs: 8, tp: 11)'
    static final String RAO = "rao '${Path.of('studies/norwegian-sea/semi').toAbsolutePath()}'"
}

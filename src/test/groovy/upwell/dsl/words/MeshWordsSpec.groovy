package upwell.dsl.words

import spock.lang.Specification
import spock.lang.TempDir
import upwell.dsl.Desk
import upwell.hydro.Hull
import upwell.input.hull.MeshTexts

import java.nio.file.Path

/** The hull is a box of 8 × 6 m. */
class MeshWordsSpec extends Specification {
    static final String BOX = MeshTexts.gdf(MeshTexts.smallBox())

    @TempDir Path folder
    Desk desk

    def setup() {
        desk = new Desk(folder)
        desk.write('hull.gdf', BOX)
    }

    double draught() {
        Hull.of(desk.study().platform()).get().wetted(Double.POSITIVE_INFINITY).mesh().draught()
    }

    def 'the prompt reads the file again when it has changed, and keeps the options'() {
        when:
        desk.type("platform { hull mesh('hull.gdf', unit: ft, scale: 10); fixed }")

        then:
        Math.abs(draught() - 6.096) < 1e-9

        when:
        desk.write('hull.gdf', BOX.replace('-2.0', '-3.0'))

        then:
        Math.abs(draught() - 9.144) < 1e-9
    }

    def 'inspect #arguments says #said'() {
        given:
        desk.write('odd.gdf', BOX.replace('9.81', '1'))
        desk.write('hull.dat', MeshTexts.nemoh(0, MeshTexts.smallBox()))

        expect:
        desk.upwell('inspect', *arguments.tokenize()) == status
        (status == 0 ? desk.out : desk.err).toString().contains(said)

        where:
        arguments                                      || status | said
        'hull.gdf'                                     || 0      | '96 m³'
        'hull.dat --set draught=1 --set offset=10,0,0' || 0      | '6 to 14 m'
        'hull.gdf --set offset=1,2'                    || 2      | 'x, y and z'
        'hull.gdf --set draught=1 --set offset=0,0,1'  || 2      | 'only one of them'
        'odd.gdf'                                      || 2      | "'--as mesh' says why"
        'odd.gdf --as mesh'                            || 2      | 'odd.gdf:2: GRAV is 1'
    }
}

package upwell.cli

import com.fasterxml.jackson.databind.ObjectMapper
import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

/** The expected figures are the closed forms of an upright cylinder. */
class HullReportSpec extends Specification {
    static final String DECK = '''heading 0; deck rectangle(length: 30, width: 30); airgap 12
        diffraction periods: [6, 7.5, 9, 11, 14, 18], points: [[12, 0], [0, 12], [-12, -3]]'''
    static final String BUOY = """$DECK; hull columns(diameter: 20, draught: 10, fineness: 0.25)
        mass cog: [0, 0, -6], gyration: [6, 6, 7]; damping critical: [heave: 0.1, roll: 0.1, pitch: 0.1]"""
    static final String PILE = "$DECK; hull columns(diameter: 8, fineness: 0.25)"
    static final String SEA = 'seaState(hs: 6, tp: 10)'

    @TempDir Path folder
    Desk desk

    def setup() { desk = new Desk(folder) }

    def 'a floating hull has a chapter, a table and figures in results.json'() {
        when:
        run("platform { $BUOY }; analysis $SEA")
        String page = desk.read('out/report.html')
        Map hull = analyses()[0].hull

        then: 'the waterplane is π r², and GM is r²/4d - d/2 + 6 m'
        Math.abs(hull.waterplane_m2 / (100 * Math.PI) - 1) < 1e-6
        Math.abs(hull.gm_roll_m - 3.5) < 0.02
        hull.symmetry == 'x = 0 and y = 0'
        desk.read('out/hull.csv').readLines().containsAll(['Displacement,t,3220.1', '"Centre of buoyancy, z",m,-5'])
        desk.read('out/hull.csv').contains("Natural period in heave,s,${hull.period_heave_s.round(2)}")
        ['hull', 'hull-translations', 'hull-rotations'].every { Files.exists(folder.resolve("out/${it}.svg")) }
        (page =~ /(?s)<section id="hull">(.*?)<\/section>/)[0][1].count('<figure') == 3
        page.contains('It is not validated against measurements') && page.contains('id="LINTON"')
    }

    def 'several hulls share one table, and a hull that two analyses use is drawn once'() {
        when:
        run("""platform('buoy') { $BUOY }; platform('pile') { $PILE }
            analysis 'a', $SEA, platform: 'buoy'
            analysis 'b', seaState(hs: 7, tp: 10), platform: 'buoy'
            analysis 'c', $SEA, platform: 'pile'""")

        then:
        desk.read('out/hull.csv').readLines().containsAll(
                ['quantity,unit,value,value_2', 'Draught,m,10,40', 'Displacement,t,3220.1,', 'First used by,,a,c'])
        folder.resolve('out').toFile().list().findAll { it ==~ /hull.*svg/ }.sort() ==
                ['hull-2.svg', 'hull-rotations.svg', 'hull-translations.svg', 'hull.svg']
        desk.read('out/hull-2.svg').contains('mesh, as in c')
        analyses().collect { it.hull.containsKey('mass_kg') } == [true, true, false]
    }

    def 'a sweep over hulls lists each, and draws the first'() {
        when:
        run("""platform { $BUOY }
            sweep(draught: [8, 10]) { d ->
                platform { hull columns(diameter: 20, draught: d, fineness: 0.25) }
                $SEA
            }""")
        List<List<String>> rows = desk.read('out/sweep/hulls.csv').readLines()*.split(',')*.toList()
        Map<String, List<String>> columns = rows.transpose().collectEntries { [it.head(), it.tail()] }

        then: 'the displacement is 1.025 π r² d tonnes'
        columns.displacement_t*.toDouble()*.round(1) == [2576.1d, 3220.1d]
        columns.keySet().containsAll(['draught', 'gm_roll_m', 'period_heave_s', 'panels', 'mesh_error_percent'])
        desk.read('out/hull.svg').contains('as in sweep, first case')
        desk.read('out/report.html').contains('id="LINTON"')
        !folder.resolve('out/sweep').toFile().list().any { it.contains('margin') }
    }

    def 'a sweep in which the air gap changes plots the margin too'() {
        when:
        run("""platform { $BUOY }
            sweep(gap: [40, 60]) { gap ->
                platform { airgap gap }
                $SEA
            }""")
        File plot = folder.resolve('out/sweep').toFile().listFiles().find { it.name ==~ /gap-margin-.*svg/ }

        then: 'the axis reaches the margins of over 30 and 50 m, far above any upwell'
        ['Margin (m)', 'The sea reaches the deck', '>50<'].every { plot.text.contains(it) }
    }

    def 'the share of the deck that the sea reaches is told with the share that lies over the hull'() {
        when:
        run("platform { $BUOY }; platform { airgap 1 }; analysis $SEA")
        double share = (desk.read('out/report.html') =~ /The hull stands under (\S+)/)[0][1].toDouble()

        then: 'that is π r² over 30 m squared'
        Math.abs(share - 100 * Math.PI * 100 / 900) < 0.2
    }

    def 'a study without a hull says nothing of one'() {
        when:
        run("platform { fixed }; analysis $SEA")

        then:
        !analyses()[0].containsKey('hull')
        !(desk.read('out/report.html') =~ /id="hull"|LINTON|about the hull/)
    }

    def 'leaving out the diffraction of a hull is marked also on a result that is not over the deck'() {
        when:
        run("platform { $BUOY; undisturbedWaves }; analysis pointSpectra(hs: 6, tp: 10)")

        then:
        desk.read('out/report.html').contains('diffraction by the platform is left out')
    }

    def 'plot shows the hull in the terminal, and plotHull does so before any analysis'() {
        when:
        run("""platform { $BUOY }
            plotHull()
            result = analysis $SEA
            result.plot('hull')
            result.plot('hull-rotations', headings: [90], to: 'beam.svg')""")

        then:
        desk.out.count('off the starboard bow') == 2
        desk.read('beam.svg').contains('90° (beam)') && !desk.read('beam.svg').contains('(head)')
    }

    def 'a comparison tells the place of the value from that of the least margin'() {
        when:
        String fixed = 'fixed; heading 0; deck rectangle(length: 20, width: 20); airgap 12'
        run("""platform { $fixed }
            platform('boat') {
                $fixed; namedPoint 'boat', at: [30, 0], airgap: 9; asymmetry { x, y, heading -> x > 20 ? 1.1 : 1.2 }
            }
            analysis 'bare', $SEA
            analysis 'boat', $SEA, platform: 'boat'
            compare()""")
        List<List<String>> rows = desk.read('out/comparison.csv').readLines()*.replaceAll(/".*"/, '')
                *.split(',', -1)*.toList()
        Map<String, String> boat = [rows[0], rows[2]].transpose().collectEntries()

        then: 'the upwell of a fixed deck follows the asymmetry factor'
        boat.point == 'boat' && boat.value_point == '1'
        Math.abs(boat.upwell_at_margin.toDouble() - boat.value.toDouble() * 1.1 / 1.2) < 1e-3
        Math.abs(boat.upwell_at_margin.toDouble() + boat.margin.toDouble() - 9) < 1e-3
    }

    private void run(String study) {
        desk.write('study.groovy', "site { depth 40 }; $study")
        desk.upwell('run', 'study.groovy', '--out', 'out')
        assert desk.status == 0, desk.err
    }

    private List<Map> analyses() {
        new ObjectMapper().readValue(desk.read('out/results.json'), Map).analyses
    }
}

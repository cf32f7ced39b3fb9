package upwell.input.hull

import static upwell.input.hull.MeshOptions.NONE
import static upwell.input.hull.MeshTexts.binaryStl
import static upwell.input.hull.MeshTexts.gdf
import static upwell.input.hull.MeshTexts.nemoh
import static upwell.input.hull.MeshTexts.textStl

import spock.lang.Requires
import spock.lang.Specification
import spock.lang.TempDir
import upwell.Notice
import upwell.Shared
import upwell.UpwellException
import upwell.hydro.mesh.Extent
import upwell.hydro.mesh.HullShape
import upwell.hydro.mesh.Mesh
import upwell.hydro.mesh.Panel
import upwell.hydro.mesh.Prisms
import upwell.hydro.mesh.Xyz
import upwell.input.hull.MeshOptions.MeshPlanes
import upwell.input.hull.MeshOptions.MeshUnit

import java.nio.file.Files
import java.nio.file.Path
import java.util.zip.GZIPOutputStream

/** The hull is a box of 8 × 6 × 2 m, which displaces 96 m³. */
class MeshFilesSpec extends Specification {
    static final double DEEP = Double.POSITIVE_INFINITY
    static final List<Panel> BOX = Prisms.box(8, 6, -2, 0, 0.5)
    static final List<Panel> HALF = BOX.findAll { it.centroid().y() < 0 }
    static final String SMALL = gdf(MeshTexts.smallBox())

    @TempDir Path folder

    Path write(String name, Object content) {
        Files.write(folder.resolve(name), content instanceof byte[] ? content : content.toString().getBytes('UTF-8'))
    }

    static byte[] packed(byte[] content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream()
        new GZIPOutputStream(bytes).withCloseable { it << content }
        bytes.toByteArray()
    }

    /** The five panels with so many values to a line, and this after each line. */
    static String laidOut(int perLine, String separator, String end) {
        List<String> lines = SMALL.readLines()
        List<String> rows = lines.drop(4).collate(4).collectMany { it.join(' ').tokenize().collate(perLine) }
        (lines.take(4) + rows.collect { it.join(separator) + end }).join('\n')
    }

    static String pot(String mesh, String xbody) {
        "Run\n-1\n1 1\n1\n10\n1\n0\n1\n$mesh\n$xbody\n1 1 1 1 1 1\n"
    }

    static boolean fills(Mesh mesh, List<Number> low, List<Number> high) {
        Extent extent = Extent.of(mesh.wholeHull())
        (extent.low() - new Xyz(*low*.doubleValue())).length() < 1e-5 &&
                (extent.high() - new Xyz(*high*.doubleValue())).length() < 1e-5
    }

    def '#what is read by its content'() {
        when:
        HullShape shape = HullFiles.mesh(write('hull.txt', content), options)

        then:
        fills(shape.mesh(DEEP), [-4, -3, -2], [4, 3, 0])
        Math.abs(Prisms.volume(shape.mesh(DEEP)) - 96) < 1e-4
        shape.provenance(DEEP).notices().every { it.level() == Notice.Level.NOTE }

        where:
        what                         | options | content
        'GDF, a panel to a line'     | NONE    | laidOut(12, ', ', ' ! 1 2 3')
        'GDF, four values to a line' | NONE    | laidOut(4, ' ', '')
        'GDF, five values to a line' | NONE    | laidOut(5, '\t', '')
        'GDF with numbered corners'  | NONE    | laidOut(3, ' ', ' 7')
        'GDF with comments'          | NONE    | laidOut(3, ' ', '  corner 7\n\n! more')
        'GDF without a title'        | NONE    | SMALL.replace('A synthetic hull', '')
        'GDF with more after it'     | NONE    | SMALL + '1 2 3\n4 5 6\n'
        'GDF with ULEN and repeats'  | NONE    | SMALL.replace('1 9.81\n0 0', '100 9.80665D0 ULEN GRAV\n2*0')
        'GDF of flat patches'        | NONE    | SMALL.replace('\n5\n', '\n5 0 NPATCH IGDEF\n')
        'half a GDF'                 | NONE    | gdf('1 9.81\n0 1', HALF)
        'GDF in feet'                | NONE    | gdf('1 32.174\n0 0', Prisms.moved(BOX) { it.times(1 / 0.3048d) })
        'GDF in UTF-16'              | NONE    | SMALL.getBytes('UTF-16')
        'half a Nemoh mesh'          | NONE    | nemoh(1, HALF)
        "Nemoh's tool input"         | NONE    | MeshTexts.nemohToolInput(MeshTexts.smallBox())
        'STL text'                   | NONE    | textStl(BOX).toUpperCase(Locale.ROOT)
        'STL of two solids'          | NONE    | textStl(HALF) + textStl(BOX - HALF)
        'STL text on one line'       | NONE    | textStl(BOX).replace('\n', ' ')
        'gzipped binary STL'         | NONE    | packed(binaryStl(BOX))
        'half an STL'                | NONE.withSymmetry(MeshPlanes.XZ) | binaryStl(HALF)
        'a model of 1 : 40'          | NONE.withScale(40) | nemoh(0, Prisms.moved(BOX) { it.times(0.025) })
        'a CAD solid in mm'          | NONE.withUnit(MeshUnit.MM).withDraught(2).withOffset(new Xyz(-4, 0, 0)) |
                binaryStl(Prisms.moved(Prisms.box(8, 6, 0, 5, 99)) { (it + new Xyz(4, 0, 0)).times(1000) })
    }

    def '#what is refused with its line'() {
        when:
        HullFiles.mesh(write(name, content), NONE).mesh(DEEP)

        then:
        UpwellException e = thrown()
        e.message - folder.resolve(name).toString() =~ message

        where:
        what                   | name    | content                                    | message
        'a higher-order file'  | 'a'     | SMALL.replace('\n5\n', '\n6 -10\n')        | /^:4: .*higher-order.*ILOWGDF/
        'a cut-off file' | 'a' | SMALL.readLines().take(18).join('\n') | /^:18: .*after 3 of the 5 panels/
        'a lost coordinate'    | 'a'     | SMALL.replaceFirst('\n4.0 3.0 ', '\n4.0 ') | /^:6: .*after 2 values/
        'a word for a number'  | 'a'     | SMALL.replaceFirst('\n4.0 3.0', '\n4.0 NaN') | /^:6: .*value 2 is NaN/
        'decimal commas'       | 'a.gdf' | SMALL.replace('.0', ',0')                  | /^:5: .*decimal commas/
        'an odd GRAV'          | 'a.gdf' | SMALL.replace('9.81', '1')                 | /^:2: GRAV is 1/
        'an odd flag'          | 'a.gdf' | SMALL.replace('\n0 0\n', '\n0 2\n')        | /^:3: ISY must be 0 or 1/
        'too low a count'      | 'a'     | SMALL.replace('\n5\n', '\n4\n')            | /^:5: the hull is open/
        'an unknown node' | 'a' | nemoh(0, MeshTexts.smallBox()).replace('\n1 2 3 4', '\n1 2 3 9') | /^:11: .*node 9/
        'Nemoh without an end' | 'a'     | nemoh(0, BOX) - '0 0 0 0\n'                | /^: .*cut off/
        'STL without an end'   | 'a'     | textStl(BOX).takeBefore('endsolid')        | /^:\d+: .*'endsolid'/
        'a cut-off binary STL' | 'a.stl' | Arrays.copyOf(binaryStl(BOX), 600) | /states 832 triangles, but holds 10/
        'an open binary STL' | 'a' | binaryStl(HALF) | /^: triangle \d+: the hull is open/
        'a letter'             | 'a'     | 'Dear reader\n'                            | /no mesh that Upwell knows/
    }

    def 'plates of no thickness are warned of'() {
        expect:
        HullFiles.mesh(write('a', SMALL + '12 NPAND\n'), NONE).provenance(DEEP).notices()
                .any { it.level() == Notice.Level.WARNING && it.text().contains('12 dipole panels') }
    }

    def 'XBODY of #what places the mesh as in WAMIT'() {
        given: 'half the box, in axes 1.5 m below still water'
        Path file = write(name, gdf('1 9.81\n0 1', Prisms.moved(HALF) { it + new Xyz(0, 0, 1.5) }))
        write('run.pot', pot(named, xbody))

        when:
        HullShape shape = HullFiles.mesh(file, options)

        then:
        fills(shape.mesh(DEEP), low, high)
        shape.provenance(DEEP).files().size() == (options.offset().present ? 1 : 2)

        where:
        what             | name        | named   | xbody          | options | low           | high
        'its run'        | 'a.gdf'     | 'A.GDF' | '0 0 -1.5 0'   | NONE    | [-4, -3, -2]  | [4, 3, 0]
        'its source'     | 'a_low.gdf' | 'a.gdf' | '0 0 -1.5 0'   | NONE    | [-4, -3, -2]  | [4, 3, 0]
        'a turned body'  | 'a.gdf'     | 'a.gdf' | '10 2 -1.5 90' | NONE    | [7, -2, -2]   | [13, 6, 0]
        'a raised body'  | 'a.gdf'     | 'a.gdf' | '1 0 -1.5 0'   | NONE.withDraught(1) | [-3, -3, -1] | [5, 3, 0]
        'no other study' | 'a.gdf' | 'a.gdf' | '10 2 -9 90' | NONE.withOffset(new Xyz(0, 0, -1.5)) | [-4, -3, -2] |
                [4, 3, 0]
    }

    def 'an XBODY that may or may not be that of the mesh is refused'() {
        given:
        pots.each { name, text -> write(name, text) }

        when:
        HullFiles.mesh(write('a.gdf', SMALL), NONE)

        then:
        UpwellException e = thrown()
        e.message.contains("one.pot has XBODY = 0, 0, 1, 0") && e.message.contains("'offset: [0, 0, 0]'")

        where:
        pots << [['one.pot': pot('gone.gdf', '0 0 1 0')],
                 ['one.pot': pot('a.gdf', '0 0 1 0'), 'two.pot': pot('a.gdf', '0 0 0 0')]]
    }

    def 'shapes are equal while the file and the options are'() {
        given:
        HullShape first = HullFiles.mesh(write('a', SMALL), NONE)

        expect:
        first == HullFiles.mesh(folder.resolve('a'), NONE)
        first != HullFiles.mesh(folder.resolve('a'), NONE.withFineness(2))
        first != HullFiles.mesh(write('a', SMALL.replace('-2.0', '-2.5')), NONE)
    }

    @Requires({ Shared.present() })
    def '#file passes without a warning, on the panels and lid that it gives'() {
        when:
        HullShape shape = HullFiles.mesh(Shared.path("data/$file"), NONE)
        Mesh whole = shape.mesh(depth).whole()

        then: 'the counts are those of the file, times its images'
        shape.provenance(depth).notices().every { it.level() == Notice.Level.NOTE && !it.text().contains('turned') }
        [whole.hull().size(), whole.lid().size()] == [hull, lid]

        where:
        file                                            | depth | hull     | lid
        'hulls/volturnus/IEA-15-240-RWT.gdf'            | 200   | 2 * 2538 | 2 * 228
        'hulls/wecsim-cylinder/cyl.gdf'                 | 3     | 1008     | 336
        'hulls/mss-semisub/semisub_low.gdf'             | DEEP  | 4 * 3425 | 0
        'hulls/oc4-wamit/marin_semi_low.gdf'            | 200   | 2 * 1479 | 2 * 138
        'hulls/exact/linton-evans-a-mesh24.gdf'         | 40    | 4 * 288  | 0
        'hulls/semi-elevation-by-hams/mss-semi-518.gdf' | DEEP  | 4 * 518  | 0
        'diffraction/orcaflex-semisub/Semisub.gdf'      | DEEP  | 2 * 767  | 0
    }
}

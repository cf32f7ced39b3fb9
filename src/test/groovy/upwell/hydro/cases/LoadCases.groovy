package upwell.hydro.cases

import java.nio.file.Files
import java.nio.file.Path
import org.apache.commons.math3.complex.Complex
import org.apache.commons.math3.complex.ComplexUtils
import upwell.Shared

import static upwell.hydro.cases.Solved.quoted

/**
 * Hulls whose added mass, damping, forces or motions are known, all from other people's files. Unless it is told to
 * work in full, it takes a few periods of each.
 */
final class LoadCases {
    private static final String MSS = '''semiSubmersible(draught: 21, pontoonLength: 115, pontoonWidth: 18,
            pontoonHeight: 10, pontoonEnds: round, columnSpacing: 62, columnDiameter: 17.6, fineness: %s)'''

    private final Path folder
    private final boolean full

    LoadCases(Path folder, boolean full) {
        this.folder = folder
        this.full = full
    }

    /** The radius is 10 m. Two rows that seem mistyped are left out, as the table's header asks. */
    List<Agreement> hemisphere() {
        double volume = 2 * Math.PI * 1000 / 3
        def rows = Reading.rows(file('exact/hulme-hemisphere.csv'), 4)
                .findAll { !(it[0] == 1 && it[1] in [0.7d, 3.4d]) }
        def (addedMass, damping) = [2, 3].collect { column ->
            rows.collect {
                new Reading(2 * Math.PI / Math.sqrt(9.81 * it[1] / 10), 0, 11 * (int) it[0],
                        new Complex(volume * it[column]))
            }
        }
        Path mesh = Revolved.hemisphere(folder, 10, 24)
        Solved ours = solve('', "hull mesh(${quoted(mesh)})", periods(addedMass, [9, 6.3, 4, 2]), [0])
        [Agreement.ofMatrix('Added mass', 1.5, addedMass, ours.addedMass()),
         Agreement.ofMatrix('Damping', 1.5, damping, ours.damping())]
    }

    /**
     * From 2 s up: in shorter waves, which are a few panels long, the result depends on how a panel is integrated. The
     * motions are from another mesh, and are judged up to 16 s. Beyond, WAMIT's own two runs differ by up to 13 %.
     */
    List<Agreement> volturnus() {
        def (addedMass, damping, forces) = loads('volturnus/IEA-15-240-RWT-UMaineSemi', 9.80665)
        def motions = listedMotions(file('volturnus/IEA-15-240-RWT-UMaineSemi_2ndOrder.out.wamit'))
                .findAll { it.index() % 2 != 0 }*.fromGravity(9.80665)
        Solved ours = solve('depth 200', """hull mesh(${quoted(file('volturnus/IEA-15-240-RWT.gdf'))})
                mass ${quoted(file('volturnus/IEA-15-240-RWT_2nd.frc'))}""",
                periods(forces, [15.7, 7]).findAll { it >= 2 }, forces*.heading().unique())
        [Agreement.ofMatrix('Added mass', 0.5, addedMass, ours.addedMass()),
         Agreement.ofMatrix('Damping', 0.5, damping, ours.damping()),
         Agreement.ofModes('Forces', 0.5, forces, ours.forces()),
         Agreement.ofModes('Motions', 1.5, motions, ours.motions().findAll { it.period() < 16 })]
    }

    /** The cylinder has no yaw, and in waves along x no sway or roll. WAMIT gives rounding noise for those. */
    List<Agreement> wecSimCylinder() {
        def (addedMass, damping, forces) = loads('wecsim-cylinder/cyl', 9.81).collect { readings ->
            readings.findAll { it.index() > 10 ? !"${it.index()}".contains('6') : it.index() % 2 != 0 }
        }
        Solved ours = solve('depth 3', "hull mesh(${quoted(file('wecsim-cylinder/cyl.gdf'))})",
                periods(forces, [8, 1.5, 0.7]), [0], [1, 0])
        [Agreement.ofMatrix('Added mass', 0.5, addedMass, ours.addedMass()),
         Agreement.ofMatrix('Damping', 0.5, damping, ours.damping()),
         Agreement.ofModes('Forces', 0.5, forces, ours.forces())]
    }

    List<Agreement> oc4() {
        def (addedMass, damping) = loads('oc4-wamit/marin_semi', 9.80665)
        Solved ours = solve('depth 200', "hull mesh(${quoted(file('oc4-wamit/marin_semi_low.gdf'))})",
                periods(addedMass, [12, 6]), [0])
        [Agreement.ofMatrix('Added mass', 2.5, addedMass, ours.addedMass()),
         Agreement.ofMatrix('Damping', 5, damping, ours.damping())]
    }

    List<Agreement> mssFromDimensions() { mss(1, 1, 0) }

    /**
     * The forces are judged above 5 s. At 4.8 s this mesh, the default one and WAMIT's own export of 13,700 panels all
     * differ from its higher-order run by 3.4 to 3.5 %, and that run misses its own energy balance by 1.8 %.
     */
    List<Agreement> mssOnFineMesh() { mss(1.5, 0.5, 5.1) }

    /** The motions are judged from 5 to 15 s, since heave has an undamped resonance at 20 s. */
    private List<Agreement> mss(double fineness, double share, double shortestForForces) {
        def (addedMass, damping, forces) = loads('mss-semisub/semisub', 9.81)
        def motions = Reading.responses(file('mss-semisub/semisub.4')).findAll { it.period() >= 5 && it.period() <= 15 }
        Solved ours = solve('', "hull ${MSS.formatted(fineness)}\nmass ${quoted(file('mss-semisub/semisub.frc'))}",
                periods(forces, [6, 9, 14]), forces*.heading().unique())
        [Agreement.ofMatrix('Added mass', 5 * share, addedMass, ours.addedMass()),
         Agreement.ofMatrix('Damping', 9 * share, damping, ours.damping()),
         Agreement.ofModes('Forces', 6 * share, forces, ours.forces().findAll { it.period() > shortestForForces }),
         Agreement.ofModes('Motions', 5 * share, motions, ours.motions())]
    }

    private Solved solve(String site, String platform, List<Double> periods, List<Number> headings,
                         List<Number> point = [60, 0]) {
        new Solved(folder, """
            site { $site }
            platform {
                $platform
                diffraction periods: $periods, headings: $headings, points: [$point]
            }""")
    }

    /** Those of the reference: all, or else the nearest to these few. */
    private List<Double> periods(List<Reading> reference, List<Number> few) {
        List<Double> all = reference*.period().toSet().sort()
        full ? all : few.collect { wanted -> all.min { (it - wanted).abs() } }
    }

    /** Added mass, damping and, if the run has them, forces. */
    private static List<List<Reading>> loads(String run, double gravity) {
        Path forces = file("${run}.3")
        [Reading.addedMass(file("${run}.1")), Reading.damping(file("${run}.1")),
         Files.exists(forces) ? Reading.responses(forces) : []].collect { it*.fromGravity(gravity) }
    }

    /** For the one heading, 0. The listing rounds phases to whole degrees, which alone can cost 0.9 %. */
    private static List<Reading> listedMotions(Path listing) {
        (listing.toFile().text =~ /(?s)Wave period \(sec\) = +(\S+) +Wavenumber.*?Pha\[RAO\(I\)]((?:\s+\S+){18})/)
                .collect { it }.collectMany { whole, period, rows ->
                    rows.tokenize()*.toDouble().collate(3).collect { mode, modulus, phase ->
                        new Reading(period.toDouble(), 0, (int) mode,
                                ComplexUtils.polar2Complex(modulus, Math.toRadians(phase)))
                    }
                }
    }

    private static Path file(String name) { Shared.path("data/hulls/$name") }
}

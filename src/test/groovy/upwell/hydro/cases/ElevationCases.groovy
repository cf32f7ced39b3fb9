package upwell.hydro.cases

import java.nio.file.Files
import java.nio.file.Path
import org.apache.commons.math3.complex.Complex
import upwell.Progress
import upwell.Shared
import upwell.dsl.StudyFile

import static upwell.hydro.cases.Solved.quoted

/** Hulls whose surface elevation is known. Unless it is told to work in full, it takes a few periods of each. */
final class ElevationCases {
    static final Path TABLES = Path.of('src/test/resources/upwell/hulls')
    static final String EXAMPLE_HULL = '''
        hull semiSubmersible(draught: 23, pontoonLength: 107.5, pontoonWidth: 14.25, pontoonHeight: 9.5,
                columnSpacing: [68, 67], columnWidth: 12.5, cornerRadius: 2)
        mass cog: [0, 0, 1.13], gyration: [34.26, 33.76, 42]
        damping critical: [heave: 0.04, roll: 0.04, pitch: 0.04]
        springs surge: 138e3, sway: 216e3, roll: 2.515e8, pitch: 2.515e8, yaw: 565e6
        '''

    private static final double TRAPPED = 5.35

    private final Path folder
    private final boolean full

    ElevationCases(Path folder, boolean full) {
        this.folder = folder
        this.full = full
    }

    List<Agreement> maccamyFuchs() {
        def (exact, ours) = solve('maccamy-fuchs-a.csv', 5, [5, 10], 'depth 40', 'hull columns(diameter: 20)')
        [Agreement.ofElevations('Elevation', 1, exact, ours)]
    }

    List<Agreement> lintonEvans() {
        def (exact, ours) = solve('linton-evans-a.csv', 5, [TRAPPED, 6.5], 'depth 40',
                'hull columns(diameter: 24, at: [[24, 24], [-24, 24], [-24, -24], [24, -24]])')
        [Agreement.ofElevations('Elevation', 1, exact.findAll { it.period() != TRAPPED }, ours),
         Agreement.ofElevations('Elevation at the trapped period', 3, exact.findAll { it.period() == TRAPPED }, ours)]
    }

    /** The radii are 33, 34 and 37.5 m about the origin. */
    List<Agreement> hams() {
        String hull = "hull mesh(${quoted(TABLES.resolve('mss-semi-518.gdf'))})\n"
        def (fixed, held) = solve('semi-elevation-by-hams.csv', 5, [6], '', hull + 'fixed')
        def (moving, free) = solve('semi-elevation-by-hams.csv', 7, [6, 12], '', hull +
                'mass 51979800, cog: [0, 0, -0.5], gyration: [Math.sqrt(33**2 - 0.25), Math.sqrt(34**2 - 0.25), 37.5]' +
                '\ndamping roll: 2e9')
        [Agreement.ofElevations('Elevation, held still', 1.5, fixed, held),
         Agreement.ofElevations('Elevation, moving', 1.5, moving, free)]
    }

    /**
     * The mesh is rebuilt from WAMIT's listing: 1,024 panels, of which 64 are at the waterline. It has not converged at
     * 2 s, near the heave resonance, where finer meshes give 0.02 m/m more.
     */
    List<Agreement> movingCylinder() {
        String listing = Shared.path('data/diffraction/wamit-field-pressures/sima.out').toFile().text
        // The first period is an irregular frequency, which that run did not remove.
        def wamit = (listing =~ /(?s)Wave period \(sec\) = +(\S+).*?1.50E\+00 +0.00E\+00 +0.00E\+00 +(\S+)/)
                .collect { [period: it[1].toDouble(), modulus: it[2].toDouble()] }.tail()
        def ours = new Solved(folder, """platform {
            hull mesh(${quoted(Revolved.cylinder(folder, 1, 0.5))})
            mass cog: [0, 0, 0], gyration: [1, 1, 1]
            diffraction periods: ${wamit*.period}, headings: [0], points: [[1.5, 0]]
        }""").elevations()
        assert ours.size() == 2
        [[wamit, ours].transpose().collect { wanted, found ->
            new Agreement('Modulus of the elevation, m/m', (found.value().abs() - wanted.modulus).abs(), 0.005,
                    "${wanted.period.round(1)} s")
        }.max { it.error() }]
    }

    /** The example's hull from its dimensions, against an analysis of its files by another solver on 12,252 panels. */
    List<Agreement> example() {
        Path example = Path.of('studies/norwegian-sea')
        Path study = Files.writeString(folder.resolve('card.groovy'), """
            site { hindcast ${quoted(example.resolve('norwegian-sea-synthetic.csv.gz'))}; depth 175 }
            platform {
                $EXAMPLE_HULL
                diffraction points: ${quoted(example.resolve('semi/semi.fpt'))}
                heading 202.5
            }
            analysis pot(threshold: 7, mode: allSteps)""")
        def silent = new PrintWriter(new StringWriter())
        def result = StudyFile.evaluate(study, [:], silent, silent, Progress.NONE).results().pot
        def expected = Reading.rows(Path.of('src/test/resources/upwell/expected/pot-card.csv'), 9)
        assert expected.size() == 612
        [100: 7, 10_000: 8].collect { years, column ->
            double[] upwell = result.field(years).upwell()
            assert upwell.length == expected.size()
            def errors = expected.indices.collect { 100 * (upwell[it] / expected[it][column] - 1) }
            new Agreement("Upwell at ${String.format(Locale.ROOT, '%,d', years)} years", errors*.abs().max(), 2,
                    String.format(Locale.ROOT, 'from %+.2f to %+.2f', errors.min(), errors.max()))
        }
    }

    /** Gives the table's elevations, whose real parts stand in this column, and Upwell's for the same points. */
    private List<List<Reading>> solve(String table, int column, List<Number> few, String site, String platform) {
        def rows = Reading.rows(TABLES.resolve(table), 9)
        def known = rows.collect { new Reading(it[0], it[1], (int) it[2], new Complex(it[column], it[column + 1])) }
        def points = rows.unique(false) { it[2] }.collect { [it[3], it[4]] }
        [known, new Solved(folder, """
            site { $site }
            platform {
                $platform
                diffraction periods: ${full ? known*.period().unique() : few}, headings: ${known*.heading().unique()},
                        points: $points
            }""").elevations()]
    }
}

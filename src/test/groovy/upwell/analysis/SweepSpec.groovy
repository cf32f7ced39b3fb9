package upwell.analysis

import spock.lang.Specification
import upwell.Notice
import upwell.NoticeKind
import upwell.Synthetic
import upwell.UpwellException
import upwell.analysis.design.DesignSea
import upwell.analysis.design.DesignSeaState
import upwell.analysis.seastates.Contour
import upwell.analysis.storms.Pot
import upwell.analysis.sweep.Sweep
import upwell.analysis.sweep.SweepResult
import upwell.analysis.sweep.Variant
import upwell.platform.Asymmetry
import upwell.platform.Orientation
import upwell.platform.Outline
import upwell.platform.Platform
import upwell.report.Comparison
import upwell.report.Exhibits
import upwell.report.Made
import upwell.sea.Site

class SweepSpec extends Specification {
    static final Platform PLATFORM = Platform.of(Synthetic.hull(), new Orientation(0))
    static final Study STUDY = new Study(Site.of(Synthetic.storms(4, 150)), PLATFORM)
    static final Pot POT = Pot.above(6)

    def 'each case equals the same analysis run alone'() {
        given:
        def alone = Pot.above(6.5).withMergeHours(3).run(STUDY.withPlatform(
                PLATFORM.withOrientation(Orientation.ofHeading(45)).withAsymmetry(Asymmetry.of(1.3, 1))))

        when:
        def sweep = Sweep.of(POT).over('heading', [0, 45]).over('threshold', [6, 6.5]).over('mergeHours', [3])
                .over('asymmetry', [1.3]).run(STUDY)

        then:
        sweep.cases()*.values()*.take(2) == [[0, 6], [0, 6.5], [45, 6], [45, 6.5]]
        sweep.cases()[3].outcomes()*.governing() == alone.fields()*.governing()
        sweep.basis().settings()['analysis.threshold'] == '6 | 6.5'
    }

    def 'the best orientation turns the sheltered side to the waves'() {
        given: 'waves from the west, and a factor of 2 unless they come over the bow'
        def factors = Asymmetry.of(2, 1).within(Outline.rectangle(100, 100), 170, 190, 1)
        def study = new Study(Site.of(Synthetic.changed(STUDY.site().waveRecord().get(), 0, 270, 1)),
                PLATFORM.withAsymmetry(factors))

        when:
        def sweep = Sweep.of(POT).over('heading', (0..315).by(45)).run(study)

        then:
        sweep.bestOrientations()*.orientation()*.get()*.bearing() == [270d, 270d]
        Exhibits.table(sweep, 'sweep').toString().contains('heading 180, bow toward 270° (W)')
        Exhibits.of(sweep).findAll { it.figure }*.draw('').size() == 2
    }

    def 'no orientation is called best when the waves come from every side'() {
        when:
        def sweep = Sweep.of(new Contour()).over('heading', [0, 45, 100]).run(STUDY)

        then:
        sweep.bestOrientations().empty
        Exhibits.table(sweep, 'sweep').toString().contains('none is best')
        Exhibits.of(sweep).findAll { it.figure }*.draw('').size() == 2
    }

    def 'a threshold that leaves too few storms keeps its row and its reason'() {
        when:
        def sweep = Sweep.of(POT).over('threshold', [6, 6.02, 6.04, 30]).run(STUDY)

        then:
        sweep.cases()[3].failure().get().contains('leaves 0 storms')
        Exhibits.table(sweep, 'sweep').table().get().column('failure')[3].endsWith(' m)')
        sweep.basis().notices()*.text().any { it.startsWith('1 of 4 cases have no result') }
        sweep.stableThresholds().get() == new SweepResult.StableRange(6, 6.04)
        Exhibits.of(sweep).findAll { it.figure }*.draw('').size() == 2
    }

    def 'notices of one kind are given once, and those of no kind are all kept'() {
        given: 'a method whose notices differ from case to case in their numbers or their words'
        def made = Made.slope()
        def method = { List<Notice> notices ->
            [method: { 'own' }, run: { Study study, progress = null ->
                made.with(new Basis('own', new TreeMap<>(), [], notices, [], PlatformUse.NONE))
            }] as Analysis
        }

        when:
        def sweep = Sweep.of { study, values ->
            int n = values.n
            new Variant(method([Notice.warning(NoticeKind.FEW_STORMS, n == 1 ? 'One storm.' : "$n storms."),
                                Notice.warning(NoticeKind.FEW_STORMS, "Also $n."),
                                Notice.warning("Row ${n.intdiv(3)}."), Notice.note('Always.')]), study)
        }.over('n', [1, 2, 3]).run(STUDY)

        then:
        sweep.basis().notices()*.text() == [
                'With n 1 (and likewise in 2 more): One storm.', 'With n 1 (and likewise in 2 more): Also 1.',
                'With n 1 (and likewise in 1 more): Row 0.', 'Always.', 'With n 3: Row 1.']
        Exhibits.table(sweep, 'warnings').table().get().rows().drop(6) ==
                [[3d, '3 storms.'], [3d, 'Also 3.'], [3d, 'Row 1.']]
    }

    def 'with #lines lines against #parameter, the legend names #named'() {
        given:
        def sweep = Sweep.of(DesignSeaState.of(DesignSea.of(10, 13))).over('asymmetry', [1.1, 1.2, 1.3])
                .over('inclination', (0..<lines / 3).toList()).over('bearing', [0, 90, 180]).run(STUDY)

        when:
        String svg = Exhibits.of(sweep).find { it.figure && it.stem().startsWith(parameter) }.draw('').svg()

        then:
        svg.findAll(/>(Highest|Lowest|[a-z]+ [\d.]+, [a-z]+ [\d.]+)<.text>/).toSet().size() == named

        where:
        lines | parameter   | named
        12    | 'asymmetry' | 12
        12    | 'bearing'   | 12
        18    | 'asymmetry' | 2
        18    | 'bearing'   | 2
    }

    def 'a parameter that nothing applies gives a warning'() {
        expect:
        Sweep.of { study, values -> new Variant(POT, study) }.over('draught', ['a', 'b']).run(STUDY)
                .basis().notices()*.text().any { it.contains('draught changes no setting') }
    }

    def 'a sweep is refused: #cause'() {
        when:
        parameters.inject(Sweep.of(POT)) { sweep, name, values -> sweep.over(name, values) }.run(STUDY)

        then:
        def error = thrown(UpwellException)
        error.message.contains(cause)

        where:
        parameters                   | cause
        [:]                          | 'needs a parameter'
        [heading: [1], bearing: [2]] | 'heading and bearing'
        [headng: [1]]                | "but not 'headng'"
        [threshold: [6, 6.0]]        | 'twice'
        [threshold: ['6']]           | 'must be numbers'
        [threshold: [30, 40]]        | 'no case of the sweep has a result'
    }

    def 'a comparison gives each difference from the first analysis, and its cause'() {
        given:
        def results = [all: POT.run(STUDY), peaks: POT.withMode(Pot.Mode.PEAKS).run(STUDY)]
        def upwell = results.values()*.field(100)*.governing()*.upwell()

        when:
        def table = Comparison.of(results).table().get()

        then:
        table.column('quantity') == ['100-year upwell'] * 2 + ['10,000-year upwell'] * 2
        table.column('difference').take(2) == [null, upwell[1] - upwell[0]]
        table.column('differs_in')[1] == 'mode peaks'
    }
}

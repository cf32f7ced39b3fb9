package upwell.hydro.solver

import static upwell.hydro.solver.Bodies.box
import static upwell.hydro.solver.Bodies.parts

import com.tngtech.archunit.core.importer.ClassFileImporter
import com.tngtech.archunit.core.importer.ImportOption
import java.nio.file.Files
import java.nio.file.Path
import java.nio.file.attribute.BasicFileAttributes
import java.util.concurrent.CancellationException
import spock.lang.Specification
import spock.lang.TempDir
import upwell.Progress
import upwell.hydro.mesh.Mesh
import upwell.hydro.mesh.Mirrors
import upwell.hydro.mesh.Xyz

class SolutionStoreSpec extends Specification {
    static final Mesh BOX = box(20, 12, 4, 2)

    @TempDir
    Path folder

    Set<String> tasks = []

    def 'a stored flow has the same bits, and takes no work'() {
        given:
        def fresh = solve(store: SolutionStore.NONE)

        expect:
        solve() == fresh
        tasks == ['solving the hull', 'waves at the points'] as Set
        solve() == fresh
        tasks.isEmpty()
    }

    def 'other points need no new panel solution'() {
        given:
        solve()
        def fresh = solve(points: [[0, 9]], store: SolutionStore.NONE)

        expect:
        solve(points: [[0, 9]]) == fresh
        tasks == ['waves at the points'] as Set
    }

    def 'a change of #change.keySet() is solved anew'() {
        given:
        solve()

        expect:
        solve(change + [store: SolutionStore.NONE]) == solve(change)
        'solving the hull' in tasks

        where:
        change << [[depth: 31], [headings: [31]], [omegas: [0.5, 0.9000001]],
                   [mesh: Bodies.moved(BOX) { new Xyz(it.x(), it.y(), 1.000001 * it.z()) }],
                   [mesh: box(20, 12, 4, 2, true)], [mesh: new Mesh(BOX.hull(), [], new Mirrors(true, false), false)]]
    }

    def 'files that are #how are not used, and are replaced'() {
        given:
        def fresh = solve()
        def files = files()*.toFile()
        def contents = files*.bytes
        files.eachWithIndex { file, i -> file.bytes = damage(contents[i], contents[(i + 1) % files.size()]) }

        expect:
        solve() == fresh
        'solving the hull' in tasks
        solve() == fresh
        tasks.isEmpty()

        where:
        how                  | damage
        'empty'              | { own, other -> new byte[0] }
        'cut short'          | { own, other -> Arrays.copyOf(own, own.length - 4) }
        'longer'             | { own, other -> Arrays.copyOf(own, own.length + 3) }
        'zeroed'             | { own, other -> new byte[own.length] }
        'wrong by one bit'   | { own, other -> own.clone().tap { it[40] ^= 1 } }
        'another’s solution' | { own, other -> other }
    }

    def 'cancelled work goes on from where it stopped'() {
        given:
        def omegas = (5..24).collect { it / 20 }

        when:
        solve(omegas: omegas, progress: { task, done -> done > 0 && Thread.currentThread().interrupt() } as Progress)

        then:
        thrown(CancellationException)
        Thread.interrupted()
        files().size() in 1..<40

        when: 'a period that is solved again replaces its file, which then has another identity'
        def identity = { Path file -> Files.readAttributes(file, BasicFileAttributes).fileKey() }
        def kept = files().collectEntries { [it, identity(it)] }

        then:
        solve(omegas: omegas) == solve(omegas: omegas, store: SolutionStore.NONE)
        kept.every { file, before -> identity(file) == before }
    }

    def 'a folder that cannot be written costs no result, and its solutions are kept in memory'() {
        given:
        def store = SolutionStore.in(Files.createFile(folder.resolve('file')).resolve('below'))

        expect:
        solve(store: store) == solve(store: SolutionStore.NONE)
        solve(store: store)
        tasks.isEmpty()
    }

    def 'a full store drops the solutions used longest ago, and no other file'() {
        given:
        def store = new SolutionStore(folder, 3 * 408)
        def keys = (0..4).collect { SolutionKey.of([], Mirrors.NONE, it, new double[0]) }
        def other = Files.write(folder.resolve('notes.solution'), new byte[5000])
        keys.take(4).eachWithIndex { key, age ->
            store.keep(key, new float[100])
            folder.resolve("${key}.solution").toFile().lastModified = 1000 * (age + 1)
        }

        when:
        store.find(keys[0])
        store.keep(keys[4], new float[100])

        then:
        keys.collect { store.find(it).present } == [true, false, true, true, true]
        Files.exists(other)
    }

    def 'the key covers the code of every class that the stored numbers pass through'() {
        given: 'these only carry numbers, or decide the patches, which the key holds'
        def bystanders = ['AtomicFile', 'FieldPoint', 'Flow', 'Internal', 'Lazy', 'MemoryBudget', 'Mesh', 'Numbers',
                          'PanelCuts', 'PanelMerger', 'Parallel', 'Progress', 'Sha256', 'SolutionKey', 'SolutionStore',
                          'SurfaceWaves', 'UpwellException', 'WaveLoads']
        def classes = new ClassFileImporter().withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importClasses(SolutionKey.SOLVER*.nestMembers.flatten())

        expect:
        def used = classes.collectMany { it.directDependenciesFromSelf*.targetClass*.baseComponentType*.name }
                .findAll { it.startsWith('upwell.') }.collect { it.replaceAll(/.*\.|\$.*/, '') }.toSet()
        used - bystanders - SolutionKey.SOLVER*.simpleName == [] as Set
    }

    private List<Path> files() { Files.list(folder).withCloseable { it.toList() } }

    private List solve(Map changes = [:]) {
        def run = [mesh: BOX, depth: 30, headings: [30], omegas: [0.5, 0.9], points: [[12, 3]],
                   store: SolutionStore.in(folder), progress: { task, done -> tasks << task } as Progress] + changes
        tasks.clear()
        new PanelMethod(run.mesh, run.depth, run.headings as double[], run.store)
                .solve(run.omegas as double[], Bodies.points(run.points), run.progress).collect { parts(it) }
    }
}

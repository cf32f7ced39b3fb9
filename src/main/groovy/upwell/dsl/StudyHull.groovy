package upwell.dsl

import groovy.transform.CompileStatic
import upwell.Notice
import upwell.UpwellException
import upwell.dsl.runtime.BlockRegistry
import upwell.dsl.runtime.HullOnly
import upwell.dsl.source.Place
import upwell.dsl.source.ScriptError
import upwell.dsl.vocabulary.Scope
import upwell.hydro.Hull
import upwell.hydro.SolvedHull
import upwell.platform.Platform
import upwell.report.Run

import java.nio.file.Path

/** The hull of a study, as its site and platform stand at its end. The study's sea and analyses are passed over. */
@CompileStatic
final class StudyHull {
    private final Path study
    private final Workspace workspace
    private final List<Notice> notices = []

    /** @param sets the text of each {@code --set}, by the parameter's name */
    StudyHull(Path study, Map<String, String> sets, Workspace workspace) {
        this.study = study
        this.workspace = workspace
        HullOnly hullOnly = new HullOnly(workspace.interpreter)
        workspace.interpreter.hullOnly = hullOnly
        workspace.parameters.override(sets)
        try {
            workspace.runFile(study, false)
        } catch (ScriptError mistake) {
            Place end = hullOnly.end().orElseThrow { mistake }
            notices.add(Notice.note("The study was read as far as ${end.inOutputs()}, which needs an analysis."))
        }
        workspace.parameters.checkOverrides()
        hullOnly.lateBlock().ifPresent { Place place ->
            notices.add(Notice.note("${place.inOutputs()} describes a site or platform after an analysis. The hull " +
                    'is solved as the last such block leaves it.'))
        }
    }

    /** Each name is that of a named block. Without one, the study must leave no doubt which is meant. */
    SolvedHull solve(Optional<String> siteName, Optional<String> platformName) {
        Platform platform = platformName.present ? platform(platformName.get()) : onlyPlatform()
        if (!platform.hull().present) {
            throw noHull(platformName.present ? "the platform '${platformName.get()}'" : 'the study')
        }
        Hull.of(platform).get().solveWhatApplies(platform, siteName.present ? depth(siteName.get()) : onlyDepth())
    }

    /** About the reading of the study. */
    List<Notice> notices() { notices }

    /** The scripts, and every file that they or the hull have read. */
    List<Path> inputs(SolvedHull hull) {
        Run run = workspace.toRun()
        run.scripts()*.path() + (run.inputs().values() + hull.functions().provenance().files())*.path()
    }

    private Platform onlyPlatform() {
        List<String> named = blocks().names(Scope.PLATFORM).findAll { String name -> platform(name).hasHull() }.toList()
        if (named.isEmpty()) {
            return platform(null)
        }
        if (platform(null).hasHull()) {
            notices.add(Notice.note('The platform without a name is solved. --platform picks another: ' +
                    "${listed(named)}."))
            return platform(null)
        }
        if (named.size() > 1) {
            throw UpwellException.in(study, "several platforms have a hull: ${listed(named)}. Pick one with " +
                    '--platform NAME, and give each a folder of its own with --out')
        }
        platform(named.first())
    }

    /** Which site an analysis would take is not known here, and a wrong depth would pass unseen. */
    private double onlyDepth() {
        List<String> named = blocks().names(Scope.SITE).toList()
        Set<Double> depths = named.collect { String name -> depth(name) }.toSet()
        if (named.isEmpty() || Double.isFinite(depth(null))) {
            if (depths.any { Double other -> other != depth(null) }) {
                notices.add(Notice.note('The depth is that of the site without a name. --site picks another: ' +
                        "${listed(named)}."))
            }
            return depth(null)
        }
        if (depths.size() > 1) {
            throw UpwellException.in(study, "the sites differ in depth: ${listed(named)}. Pick one with --site NAME")
        }
        depths.first()
    }

    private Platform platform(String name) { blocks().study(null, name).platform() }

    private double depth(String name) { blocks().study(name, null).site().depth() }

    private BlockRegistry blocks() { workspace.blocks }

    private UpwellException noHull(CharSequence subject) {
        UpwellException.in(study, "$subject has no hull to solve. Give it one, outside any sweep, as in: " +
                "platform { hull mesh('hull.gdf') }")
    }

    private static String listed(List<String> names) { names.collect { String name -> "'$name'" }.join(', ') }
}

package upwell.dsl.runtime

import groovy.transform.CompileStatic
import upwell.Notice
import upwell.NoticeKind
import upwell.analysis.Study
import upwell.hydro.HullSolver
import upwell.hydro.SolvedHull
import upwell.report.Run
import upwell.report.Terminal

/** Follows the solving of a study's hulls: it prints their early warnings, and notes which hull an analysis used. */
@CompileStatic
final class HullWatch implements HullSolver.Listener {
    private final PrintWriter err
    /** Those printed since the last {@link #warnings}. */
    private final Set<Notice> printed = new LinkedHashSet<>()
    private SolvedHull first
    private boolean several

    HullWatch(PrintWriter err) {
        this.err = err
    }

    @Override
    void warnEarly(Notice warning) {
        if (printed.add(warning)) {
            err.print(Display.line('warning: '.concat(warning.text())))
            err.flush()
        }
    }

    @Override
    void used(SolvedHull hull) {
        several |= first != null && !first.is(hull)
        first = first == null ? hull : first
    }

    /** To be called before an analysis. */
    void begin() {
        first = null
        several = false
    }

    /** The study with the hull that the analysis has used, so that no report solves it again. A sweep may use many. */
    Study withHull(Study study) {
        first == null || several ? study : study.withPlatform(study.platform().withSolution(first))
    }

    List<Notice> unprinted(List<Notice> notices) {
        notices.findAll { Notice notice -> notice.level().is(Notice.Level.WARNING) && !printed.contains(notice) }
    }

    /** The run's warnings for standard error, without those that are already there. */
    String warnings(Run run) {
        Set<NoticeKind> kinds = new HashSet<>()
        for (Notice warning : printed) {
            kinds.add(warning.kind().get())
        }
        printed.clear()
        Terminal.warnings(run, kinds)
    }
}

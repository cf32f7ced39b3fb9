package upwell.dsl.runtime

import groovy.transform.CompileStatic
import groovy.transform.PackageScope

/** What a word gives when {@link HullOnly} passes it over. A script may keep it, and ends if it asks anything of it. */
@CompileStatic
@PackageScope
final class NotRun {
    private final HullOnly study

    NotRun(HullOnly study) {
        this.study = study
    }

    Object methodMissing(String method, Object arguments) { throw study.stop(method) }

    Object propertyMissing(String property) { throw study.stop(property) }

    @Override
    String toString() { '(not run)' }
}

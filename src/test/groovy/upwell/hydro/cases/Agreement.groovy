package upwell.hydro.cases

import groovy.transform.CompileStatic
import upwell.Numbers

/**
 * The largest difference between a reference and Upwell.
 *
 * @param error in the unit of the tolerance: per cent, unless the quantity names another
 * @param where the value that differs most
 */
@CompileStatic
record Agreement(String quantity, double error, double allowed, String where) {
    /** Of added mass or damping. A coupling term is set against the geometric mean of its two modes' peaks. */
    static Agreement ofMatrix(String quantity, double allowed, List<Reading> reference, List<Reading> ours) {
        Map<Object, Double> peaks = peaks(reference) { Reading it -> it.index() }
        of(quantity, allowed, reference, ours) { Reading it ->
            Math.sqrt(peaks.get(11 * (int) it.index().intdiv(10)) * peaks.get(11 * (it.index() % 10)))
        }
    }

    /** Of forces or motions, against each mode's peak over the reference's periods and headings. */
    static Agreement ofModes(String quantity, double allowed, List<Reading> reference, List<Reading> ours) {
        Map<Object, Double> peaks = peaks(reference) { Reading it -> it.index() }
        of(quantity, allowed, reference, ours) { Reading it -> peaks.get(it.index()) }
    }

    /** Against the highest elevation of the same period. */
    static Agreement ofElevations(String quantity, double allowed, List<Reading> reference, List<Reading> ours) {
        Map<Object, Double> peaks = peaks(reference) { Reading it -> it.period() }
        of(quantity, allowed, reference, ours) { Reading it -> peaks.get(it.period()) }
    }

    boolean holds() { error <= allowed }

    private static Map<Object, Double> peaks(List<Reading> readings, Closure<?> group) {
        Map<Object, Double> peaks = [:]
        for (Reading reading : readings) {
            Object key = group.call(reading)
            peaks.put(key, Math.max(peaks.getOrDefault(key, 0d), reading.value().abs()))
        }
        peaks
    }

    /** Upwell must have every value that the reference has at the periods that were solved. */
    private static Agreement of(
            String quantity, double allowed, List<Reading> reference, List<Reading> ours, Closure<Double> peak) {
        Map<Double, List<Reading>> solved = ours.groupBy { Reading it -> it.period() }
        List<Agreement> each = []
        for (Map.Entry<Double, List<Reading>> atPeriod : solved.entrySet()) {
            for (Reading wanted : reference.findAll { Reading it -> Reading.isSamePeriod(it.period(), atPeriod.key) }) {
                Reading found = atPeriod.value.find { Reading it -> it.hasPlaceOf(wanted) }
                assert found != null: "$quantity lacks $wanted"
                each.add(new Agreement(quantity, 100 * found.value().subtract(wanted.value()).abs() / peak.call(wanted),
                        allowed, "${wanted.index()} at ${Numbers.significant(wanted.period(), 3)} s, " +
                        "${Numbers.plain(wanted.heading())}°"))
            }
        }
        assert !each.isEmpty(): "the reference has no $quantity at the periods that were solved"
        each.max { Agreement it -> it.error() }
    }
}

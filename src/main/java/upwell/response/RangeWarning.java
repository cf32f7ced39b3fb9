package upwell.response;

import java.util.Optional;
import upwell.Notice;
import upwell.NoticeKind;
import upwell.Numbers;

/** Warns when much of a governing sea state lies outside the periods of the transfer functions. */
public final class RangeWarning {
    private static final double TOLERATED_SHARE = 0.1;

    private RangeWarning() {}

    /** For the wave systems that govern at the point with this index. */
    public static Optional<Notice> of(ShortTerm response, int point, Loading... systems) {
        double share = response.shareOutsideRange(point, systems);
        if (share <= TOLERATED_SHARE) {
            return Optional.empty();
        }
        double[] omegas = response.resolved().functions().omegas();
        return Optional.of(Notice.warning(
                NoticeKind.OUTSIDE_PERIODS,
                "In the governing sea state at point "
                        + response.points().get(point).number() + ", " + Numbers.fixed(100 * share, 0)
                        + " % of the upwell's variance lies outside the transfer functions' periods of "
                        + Numbers.significant(2 * Math.PI / omegas[omegas.length - 1], 3) + " to "
                        + Numbers.significant(2 * Math.PI / omegas[0], 3)
                        + (response.resolved().platform().hasHull()
                                ? " s. Give 'diffraction' a wider range of periods."
                                : " s. Run the diffraction program over a wider range.")));
    }
}

package upwell.analysis.design;

import java.util.Optional;
import upwell.Angles;
import upwell.Notice;
import upwell.Numbers;
import upwell.Require;
import upwell.UpwellException;
import upwell.analysis.PointColumn;
import upwell.platform.FieldPoint;
import upwell.platform.ResolvedPlatform;
import upwell.platform.Tilt;
import upwell.response.Loading;
import upwell.response.RangeWarning;
import upwell.response.RiseVelocity;
import upwell.response.ShortTerm;

/** A platform in a stated sea state: the headings that count, and what is added to the waves' upwell. */
final class DesignSeaLoading {
    /** In degrees. With a wider gap, some waves would be over 30° from any heading. */
    private static final double WIDEST_GAP = 60.001;

    /** In m. Mirror-image headings differ by rounding alone; the first of them is named on every machine. */
    private static final double TIE = 1e-6;

    final DesignSea sea;
    private final ShortTerm shortTerm;
    final ResolvedPlatform resolved;
    private final double sineOfHeel;
    private final double ofHs;
    private final double[] headings;

    DesignSeaLoading(DesignSea sea, ShortTerm shortTerm) {
        this.sea = sea;
        this.shortTerm = shortTerm;
        resolved = shortTerm.resolved();
        Tilt tilt = resolved.platform().tilt();
        if (tilt.heelPerWindSquared() > 0 && sea.wind().isEmpty()) {
            throw new UpwellException("the platform has wind heel, and a stated sea state has no wind of its own. "
                    + "Give its speed in m/s, as in 'wind: 35', or 'wind: 0' to leave the heel out");
        }
        double heel = tilt.heelPerWindSquared() * Math.pow(sea.wind().orElse(0), 2);
        sineOfHeel = Math.sin(Math.toRadians(Require.between("the wind heel in degrees at this wind", heel, 0, 20)));
        headings = findHeadings();
        ofHs = resolved.allowances().inSea(sea.hs());
    }

    private DesignSeaLoading(DesignSea sea, DesignSeaLoading like) {
        this.sea = sea;
        shortTerm = like.shortTerm;
        resolved = like.resolved;
        sineOfHeel = like.sineOfHeel;
        headings = like.headings;
        ofHs = resolved.allowances().inSea(sea.hs());
    }

    /** In degrees anticlockwise from the bow. */
    double[] headings() {
        return headings.clone();
    }

    /** The wave-frequency upwell at a point with the allowances and the wind heel added, m. */
    double total(int point, double heading, double waveFrequency) {
        FieldPoint at = resolved.layout().points().get(point);
        return resolved.allowances().total(at, waveFrequency) + ofThisSea(at, heading);
    }

    /** In m/s, where waves that come so often a second take the upwell to this total; 0 under the deck's height. */
    double riseVelocity(int point, double heading, double total, double perSecond) {
        FieldPoint at = resolved.layout().points().get(point);
        double gap = resolved.layout().airGap(point).orElse(Double.POSITIVE_INFINITY);
        return total <= gap
                ? 0
                : RiseVelocity.of(
                        resolved.allowances().waveFrequency(at, total - ofThisSea(at, heading)),
                        resolved.allowances().waveFrequency(at, gap - ofThisSea(at, heading)),
                        perSecond);
    }

    /** The same headings and wind in another sea state. */
    DesignSeaLoading in(double hs, double tp) {
        return new DesignSeaLoading(new DesignSea(hs, tp, sea.comingFrom(), sea.hours(), sea.wind()), this);
    }

    private double ofThisSea(FieldPoint at, double heading) {
        double downwind = sineOfHeel == 0
                ? 0
                : at.x() * Math.cos(Math.toRadians(heading)) + at.y() * Math.sin(Math.toRadians(heading));
        return Math.max(0, downwind) * sineOfHeel + ofHs;
    }

    static boolean exceeds(double upwell, double soFar) {
        return upwell > soFar + TIE;
    }

    static PointColumn headingColumn(double[] headings) {
        return new PointColumn("wave_heading", "Waves' direction of travel, degrees from the bow", headings);
    }

    Optional<Notice> rangeWarning(int point, double heading) {
        return RangeWarning.of(
                shortTerm,
                point,
                new Loading(shortTerm.spectrum(sea.hs(), sea.tp()), shortTerm.gainsAtHeading(heading)));
    }

    private double[] findHeadings() {
        if (sea.comingFrom().isPresent()) {
            double heading =
                    resolved.orientation().travelFromBow(sea.comingFrom().getAsDouble());
            shortTerm.gainsAtHeading(heading); // refuses a direction that the transfer functions do not cover
            return new double[] {heading};
        }
        double[] all = resolved.functions().headings();
        for (int h = 0; h < all.length; h++) {
            double next = h + 1 < all.length ? all[h + 1] : all[0] + 360;
            if (next - all[h] > WIDEST_GAP) {
                throw new UpwellException("the worst heading cannot be found: the transfer functions have none between "
                        + Numbers.significant(all[h], 5) + "° and " + Numbers.significant(Angles.wrap(next), 5)
                        + "°. State a direction that they cover with 'comingFrom', or run the diffraction program "
                        + "for more headings. For a hull, give more to 'diffraction'");
            }
        }
        return resolved.isotropic() ? new double[] {all[0]} : all;
    }
}

package upwell.platform;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Geometry;
import upwell.Internal;
import upwell.Require;
import upwell.UpwellException;

/**
 * A place that needs its own air gap, such as a lifeboat. It may lie outside the deck.
 *
 * @param x toward the bow, m
 * @param y to port, m
 * @param airGap its height above still water, m; empty for that of the deck
 */
@Internal
public record NamedPoint(String name, double x, double y, OptionalDouble airGap) {
    public NamedPoint {
        if (name.isBlank()) {
            throw new UpwellException("a named point needs a name, as in: namedPoint 'lifeboat', at: [44, 10]");
        }
        Require.finite("the position of '" + name + "'", x + y);
        airGap.ifPresent(metres -> Require.positive("the airgap of '" + name + "'", metres));
    }

    /** Those of some named points at which these field points, about a hull with this waterplane, give no upwell. */
    public static List<NamedPoint> beyond(List<NamedPoint> named, List<FieldPoint> points, Geometry waterplane) {
        if (named.isEmpty()) {
            return named;
        }
        PlaceFinder finder = new PlaceFinder(points, new PointMesh(points, Optional.of(waterplane)));
        return named.stream()
                .filter(one -> !finder.at(one.x, one.y, Double.NaN).isInterpolated())
                .toList();
    }
}

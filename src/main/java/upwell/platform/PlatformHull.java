package upwell.platform;

import java.util.List;
import java.util.Map;
import upwell.Assumption;
import upwell.Internal;

/** A hull from which a platform's transfer functions are computed. Depths are in m, and infinite for deep water. */
@Internal
public interface PlatformHull {
    /** What carries a hull. */
    enum Support {
        AFLOAT,
        TETHERED,
        ON_BED
    }

    /** A hull's transfer functions. Their provenance holds its files and notices. */
    interface Solution {
        TransferFunctions functions();

        Support support();

        /** Spelt as in a study, such as "hull.draught". */
        Map<String, String> settings();

        List<Assumption> assumptions();

        /** The estimated error of its mesh, as a share of the upwell. */
        double errorShare();
    }

    /** False while a study has given only its mass or the like. The other methods then refuse it. */
    boolean hasShape();

    /** Quick, since it needs no panel solution. */
    Support support(double depth);

    /** With points for this platform's deck. It may take minutes, but not when asked the same again. */
    Solution solve(Platform platform, double depth);
}

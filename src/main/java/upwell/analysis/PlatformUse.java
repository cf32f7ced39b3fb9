package upwell.analysis;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import upwell.Internal;
import upwell.hydro.HullParticulars;
import upwell.hydro.SolvedHull;
import upwell.platform.ResolvedPlatform;

/**
 * What a result took from the platform.
 *
 * @param any false for a result about the sea alone
 * @param undisturbed whether its waves are the incident ones alone
 * @param dropsDiffraction whether that leaves out a hull's diffraction, as opposed to a fixed deck that is taken to have none
 * @param hulls each different hull that Upwell solved for it; only a sweep has more than one
 */
@Internal
public record PlatformUse(boolean any, boolean undisturbed, boolean dropsDiffraction, List<HullParticulars> hulls) {
    public static final PlatformUse NONE = new PlatformUse(false, false, false, List.of());

    static PlatformUse of(ResolvedPlatform resolved) {
        boolean undisturbed = resolved.layout().undisturbed();
        return new PlatformUse(
                true,
                undisturbed,
                undisturbed && resolved.platform().transferFunctions().isPresent(),
                SolvedHull.of(resolved.platform()).map(SolvedHull::particulars).stream()
                        .toList());
    }

    /** Of several cases together. */
    public static PlatformUse merged(Collection<PlatformUse> cases) {
        return new PlatformUse(
                cases.stream().anyMatch(PlatformUse::any),
                cases.stream().anyMatch(PlatformUse::undisturbed),
                cases.stream().anyMatch(PlatformUse::dropsDiffraction),
                cases.stream().flatMap(one -> one.hulls.stream()).distinct().toList());
    }

    /** Empty unless there is exactly one. */
    public Optional<HullParticulars> hull() {
        return hulls.size() == 1 ? Optional.of(hulls.get(0)) : Optional.empty();
    }
}

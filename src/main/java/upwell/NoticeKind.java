package upwell;

/**
 * What a notice is about, for those whose numbers differ from one case of a sweep to the next. A sweep gives each kind
 * once. It repeats a notice that has no kind for every different text, so leaving the kind out hides nothing.
 */
@Internal
public enum NoticeKind {
    BELOW_STORM_SCALING,
    BORROWED_WIND,
    COARSE_MESH,
    DECK_OFTEN_REACHED,
    DEPTH_LIMITS_HS,
    FEW_STORMS,
    FEW_STORMS_IN_PERIOD,
    FIT_TOO_HIGH,
    FIT_TOO_LOW,
    MASS_AGAINST_DISPLACEMENT,
    OFF_CENTRE_WEIGHT,
    ONE_STORM_GOVERNS,
    OUTSIDE_PERIODS,
    PARETO_NOT_CREDIBLE,
    RATE_OF_STEPS,
    ROWS_WITHOUT_PERIOD,
    SCALING_AGAINST_RECORD,
    SHALLOW_FOR_CRESTS,
    STATED_HS,
    STEEP_GOVERNING_SEA,
    STEEP_HEEL,
    STEEP_SEA,
    STOKES_BELOW_FIRST_ORDER,
    STORMS_RUN_TOGETHER,
    SWELL_STORMS_MISSED,
    UNDAMPED_RESONANCE,
    UNRESOLVED_RESONANCE,
    UNUSED_MASS
}

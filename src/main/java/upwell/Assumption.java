package upwell;

/**
 * One thing that a result rests on, as a reader is told it.
 *
 * @param statement begins in lower case and has no full stop, such as "jonswap(), longCrested"
 */
@Internal
public record Assumption(Topic topic, String statement) {
    /** What an assumption is about. A result has at most one on each. */
    public enum Topic {
        CONFIDENCE("Confidence"),
        CONTOUR("Contour"),
        CRESTS("Crests"),
        DIRECTIONS("Directions"),
        FIT("Fit"),
        HS_FACTOR("Factor on Hs"),
        HULL("Hull"),
        JOINT_MODEL("Joint model"),
        MAXIMUM("Maximum"),
        MESH("Mesh"),
        MODEL_TEST("Model test"),
        MOTIONS("Motions"),
        NATURAL_PERIODS("Natural periods"),
        ORIENTATION("Orientation"),
        PLATFORM("Platform"),
        POINT("Point"),
        RECORD("Record"),
        SAMPLE("Sample"),
        SCALING("Scaling"),
        SEA("Sea"),
        SEA_STATE("Sea state"),
        SIMULATION("Simulation"),
        SPECTRA("Spectra"),
        SPECTRUM("Spectrum"),
        STORM("Storm"),
        STORMS("Storms"),
        SWEEP("Sweep"),
        TAIL_OF_HS("Tail of Hs"),
        TILT("Tilt"),
        WATER_LEVEL("Water level"),
        WIND("Wind");

        private final String heading;

        Topic(String heading) {
            this.heading = heading;
        }

        @Override
        public String toString() {
            return heading;
        }
    }

    // The equals and hashCode that Java writes for a record use invokedynamic, which would slow a cold start.
    @Override
    public boolean equals(Object other) {
        return other instanceof Assumption that && topic == that.topic && statement.equals(that.statement);
    }

    @Override
    public int hashCode() {
        return statement.hashCode();
    }

    /** As one line: "Spectrum: jonswap(), longCrested". */
    @Override
    public String toString() {
        return topic + ": " + statement;
    }
}

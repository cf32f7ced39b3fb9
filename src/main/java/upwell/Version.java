package upwell;

/** Which release of Upwell this is. A test holds it equal to the version in pom.xml. */
@Internal
public final class Version {
    public static final String NUMBER = "0.2.0";

    /** The title of the control files that {@code upwell solve} writes, by which every release knows them. */
    public static final String SOLVER_TITLE = "Written by upwell solve";

    private Version() {}
}

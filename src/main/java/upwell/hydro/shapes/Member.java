package upwell.hydro.shapes;

/** A column or pontoon in its place, with its centre at (x, y). */
public record Member(Section section, double x, double y) {
    double aft() {
        return x - section.length() / 2;
    }

    double fore() {
        return x + section.length() / 2;
    }

    double starboard() {
        return y - section.width() / 2;
    }

    double port() {
        return y + section.width() / 2;
    }

    /** The clear distance between them; 0 or less if they touch. */
    double gapTo(Member other) {
        return section.gapTo(other.section, other.x - x, other.y - y);
    }
}

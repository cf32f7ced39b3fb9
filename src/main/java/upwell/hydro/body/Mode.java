package upwell.hydro.body;

import upwell.EnumWords;

/** The six motions, in the order of every vector and matrix: along x, y and z in m, and then about them in rad. */
public enum Mode {
    SURGE(0),
    SWAY(1),
    HEAVE(2),
    ROLL(3),
    PITCH(4),
    YAW(5);

    public final int index;

    Mode(int index) {
        this.index = index;
    }

    public boolean isRotation() {
        return index >= 3;
    }

    /** Whether it lifts the deck. These are the modes that buoyancy restores, and that tendons hold. */
    public boolean isVertical() {
        return this == HEAVE || this == ROLL || this == PITCH;
    }

    @Override
    public String toString() {
        return EnumWords.of(this);
    }
}

package upwell.hydro.solver;

import java.util.Arrays;

/**
 * A complex function of a horizontal and a vertical distance, with its derivative by each, on a square grid from 0. It is
 * filled row by row, finished, and then read.
 */
final class BilinearTable {
    /** Where each real part stands among the six quantities. Its imaginary part follows it. */
    static final int VALUE = 0;

    static final int RADIAL = 2;
    static final int VERTICAL = 4;
    static final int QUANTITIES = 6;

    /** In m. */
    final double spacing;

    private final double perMetre;
    private final int columns;
    private final double[][] filled;

    /** The quantities of a node stand together, so that reading them touches little memory. */
    private final float[] nodes;

    BilinearTable(double spacing, double width, double height) {
        this.spacing = spacing;
        perMetre = 1 / spacing;
        columns = (int) (width * perMetre) + 3;
        filled = new double[QUANTITIES * ((int) (height * perMetre) + 3)][columns];
        nodes = new float[filled.length * columns];
    }

    int columns() {
        return columns;
    }

    int rows() {
        return filled.length / QUANTITIES;
    }

    /** To be filled: a quantity's real part, and with two parts its imaginary one too. */
    double[][] row(int row, int quantity, int parts) {
        return Arrays.copyOfRange(filled, QUANTITIES * row + quantity, QUANTITIES * row + quantity + parts);
    }

    void finish() {
        for (int line = 0; line < filled.length; line++) {
            int start = line / QUANTITIES * QUANTITIES * columns + line % QUANTITIES;
            for (int column = 0; column < columns; column++) {
                nodes[start + QUANTITIES * column] = (float) filled[line][column];
            }
        }
    }

    /** Writes the six quantities at these distances in m. */
    void read(double horizontal, double vertical, float[] into) {
        int column = (int) (horizontal * perMetre);
        int row = (int) (vertical * perMetre);
        float across = (float) (horizontal * perMetre - column);
        float down = (float) (vertical * perMetre - row);
        int upper = QUANTITIES * (row * columns + column);
        int lower = upper + QUANTITIES * columns;
        for (int q = 0; q < QUANTITIES; q++) {
            float above = nodes[upper + q] + across * (nodes[upper + QUANTITIES + q] - nodes[upper + q]);
            float below = nodes[lower + q] + across * (nodes[lower + QUANTITIES + q] - nodes[lower + q]);
            into[q] = above + down * (below - above);
        }
    }
}

package upwell.hydro.body;

import static upwell.hydro.solver.WaveLoads.MODES;

import upwell.hydro.mesh.Xyz;

/** Arithmetic on 6 × 6 matrices, as [force][motion]. Every result is a new matrix. */
final class Matrices {
    private Matrices() {}

    static double[][] zero() {
        return new double[MODES][MODES];
    }

    static double[][] plus(double[][] first, double factor, double[][] second) {
        double[][] sum = zero();
        for (int i = 0; i < MODES; i++) {
            for (int j = 0; j < MODES; j++) {
                sum[i][j] = first[i][j] + factor * second[i][j];
            }
        }
        return sum;
    }

    static double[][] plus(double[][] first, double[][] second) {
        return plus(first, 1, second);
    }

    static double[][] times(double factor, double[][] matrix) {
        return plus(zero(), factor, matrix);
    }

    static double[][] symmetricPart(double[][] matrix) {
        double[][] part = zero();
        for (int i = 0; i < MODES; i++) {
            for (int j = 0; j < MODES; j++) {
                part[i][j] = (matrix[i][j] + matrix[j][i]) / 2;
            }
        }
        return part;
    }

    static double[][] diagonal(double... values) {
        double[][] matrix = zero();
        for (int i = 0; i < MODES; i++) {
            matrix[i][i] = values[i];
        }
        return matrix;
    }

    /** A matrix that acts at a point, referred to the origin. The negative of the point goes the other way. */
    static double[][] fromPoint(double[][] matrix, Xyz point) {
        double[][] motion = heaveAt(point);
        motion[0][4] = point.z();
        motion[0][5] = -point.y();
        motion[1][3] = -point.z();
        motion[1][5] = point.x();
        return transformed(matrix, motion);
    }

    /** The same for a matrix of which only the heave is that of the point. */
    static double[][] fromHeaveAt(double[][] matrix, Xyz point) {
        return transformed(matrix, heaveAt(point));
    }

    private static double[][] heaveAt(Xyz point) {
        double[][] motion = diagonal(1, 1, 1, 1, 1, 1);
        motion[2][3] = point.y();
        motion[2][4] = -point.x();
        return motion;
    }

    /** Tᵀ M T. */
    private static double[][] transformed(double[][] matrix, double[][] motion) {
        double[][] moved = zero();
        for (int k = 0; k < MODES; k++) {
            for (int l = 0; l < MODES; l++) {
                for (int i = 0; i < MODES && matrix[k][l] != 0; i++) {
                    for (int j = 0; j < MODES; j++) {
                        moved[i][j] += motion[k][i] * matrix[k][l] * motion[l][j];
                    }
                }
            }
        }
        return moved;
    }

    /** What the other modes feel when this one is left free to follow them. Its own row and column become 0. */
    static double[][] condensed(double[][] matrix, int mode) {
        double[][] rest = zero();
        for (int i = 0; i < MODES; i++) {
            for (int j = 0; j < MODES; j++) {
                if (i != mode && j != mode) {
                    double through = matrix[i][mode] * matrix[mode][j];
                    rest[i][j] = matrix[i][j] - (matrix[mode][mode] == 0 ? 0 : through / matrix[mode][mode]);
                }
            }
        }
        return rest;
    }

    /** xᵀ M x. */
    static double quadratic(double[][] matrix, double[] x) {
        double sum = 0;
        for (int i = 0; i < MODES; i++) {
            for (int j = 0; j < MODES; j++) {
                sum += x[i] * matrix[i][j] * x[j];
            }
        }
        return sum;
    }
}

package waypost.core.score;

/** The error of one section's travel-time estimate, as an expectation over normal noise in its speed. */
final class TimeError {
    static final double KMH_PER_MPS = 3.6;

    // E|z + N(0,1)| = 2 phi(z) + z erf(z / sqrt 2) is the solver's hottest function. Cubic Hermite pieces
    // of it are good to 2e-10, and from z = 7 it is z itself to 1e-12.
    private static final int PIECES_PER_UNIT = 64;
    private static final int LAST_Z = 7;
    private static final double[] CUBICS = fitCubics();

    private TimeError() {}

    /** Equations (3), (4) and (16); with no variance, the plain absolute difference. */
    static double expectedS(double lengthM, double trueTimeS, double speedKmh, double speedVariance) {
        double perSpeed = 1 / speedKmh;
        double timeS = KMH_PER_MPS * lengthM * perSpeed;
        double missS = Math.abs(trueTimeS - timeS);
        if (speedVariance == 0) {
            return missS;
        }
        return expectedS(missS, timeS * Math.sqrt(speedVariance) * perSpeed);
    }

    /** For a miss of 0 or more; it rises with the miss and with the spread. */
    static double expectedS(double missS, double sigmaS) {
        if (missS >= LAST_Z * sigmaS) {
            return missS;
        }
        double x = missS / sigmaS * PIECES_PER_UNIT;
        int piece = (int) x;
        double u = x - piece;
        int at = 4 * piece;
        return sigmaS * (CUBICS[at] + u * (CUBICS[at + 1] + u * (CUBICS[at + 2] + u * CUBICS[at + 3])));
    }

    private static double[] fitCubics() {
        int pieces = LAST_Z * PIECES_PER_UNIT + 1;
        double[] value = new double[pieces + 1];
        double[] slope = new double[pieces + 1];
        for (int i = 0; i <= pieces; i++) {
            double z = (double) i / PIECES_PER_UNIT;
            double twoPhi = Math.sqrt(2 / Math.PI) * StrictMath.exp(-z * z / 2);
            double erf = twoPhi * oddSeries(z);
            value[i] = twoPhi + z * erf;
            slope[i] = erf / PIECES_PER_UNIT;
        }
        double[] cubics = new double[4 * pieces];
        for (int i = 0; i < pieces; i++) {
            double rise = value[i + 1] - value[i];
            cubics[4 * i] = value[i];
            cubics[4 * i + 1] = slope[i];
            cubics[4 * i + 2] = 3 * rise - 2 * slope[i] - slope[i + 1];
            cubics[4 * i + 3] = slope[i] + slope[i + 1] - 2 * rise;
        }
        return cubics;
    }

    /** z + z^3/3 + z^5/(3*5) + ..., which times 2 phi(z) is erf(z / sqrt 2). No term cancels another. */
    private static double oddSeries(double z) {
        double sum = 0;
        double term = z;
        for (int odd = 3; term > 1e-17 * sum; odd += 2) {
            sum += term;
            term *= z * z / odd;
        }
        return sum;
    }
}

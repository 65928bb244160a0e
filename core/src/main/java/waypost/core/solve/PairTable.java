package waypost.core.solve;

import waypost.core.score.ChainErrors;

/** M1's section errors: kept for as many periods as fit in memory, and computed on demand for the rest. */
final class PairTable {
    private final ChainErrors errors;

    /** [period][cell][cell], symmetric; the first periods only. */
    private final float[][][] pairsS;

    final double[][] headS;
    final double[][] tailS;

    PairTable(ChainErrors errors, long maxBytes) {
        this.errors = errors;
        int periods = errors.problem().periodCount();
        int cells = errors.problem().cellCount();
        pairsS = new float[(int) Math.min(periods, maxBytes / ((long) Float.BYTES * cells * cells))][][];
        headS = new double[periods][cells];
        tailS = new double[periods][cells];
    }

    /** Takes an open cell's errors to all earlier cells. Threads may store different periods at once. */
    void store(int period, int cell, double[] errorsS) {
        headS[period][cell] = errors.headS(period, cell);
        tailS[period][cell] = errors.tailS(period, cell);
        if (period < pairsS.length) {
            if (pairsS[period] == null) {
                pairsS[period] = new float[errorsS.length][errorsS.length];
            }
            float[][] table = pairsS[period];
            for (int other = 0; other < cell; other++) {
                table[cell][other] = (float) errorsS[other];
                table[other][cell] = (float) errorsS[other];
            }
        }
    }

    double pairS(int period, int a, int b) {
        return period < pairsS.length ? pairsS[period][a][b] : errors.pairS(period, a, b);
    }

    /** Adds {@code weight} times the error between {@code cell} and c to {@code out[c]}, for c in [from, to). */
    void addPairs(int period, int cell, int from, int to, float weight, float[] out, double[] scratch) {
        if (period < pairsS.length) {
            float[] errorsS = pairsS[period][cell];
            for (int c = from; c < to; c++) {
                out[c] += weight * errorsS[c];
            }
        } else {
            errors.fillPairs(period, cell, from, to, scratch);
            for (int c = from; c < to; c++) {
                out[c] += weight * (float) scratch[c];
            }
        }
    }
}

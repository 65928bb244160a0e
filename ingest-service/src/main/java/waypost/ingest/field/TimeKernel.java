package waypost.ingest.field;

/**
 * One detector's values under the kernel exp(−|Δt|/τ). Running sums from each end give the sum at any instant from just
 * two terms, however wide the kernel is.
 */
final class TimeKernel {
    private final double decay;
    private final double[] sumsBefore;
    private final double[] weightsBefore;
    private final double[] sumsAfter;
    private final double[] weightsAfter;

    /** A value of NaN has no weight. */
    TimeKernel(double[] values, double widthSteps) {
        int n = values.length;
        decay = Math.exp(-1 / widthSteps);
        sumsBefore = new double[n];
        weightsBefore = new double[n];
        sumsAfter = new double[n];
        weightsAfter = new double[n];
        for (int k = 0; k < n; k++) {
            carry(sumsBefore, weightsBefore, k, k - 1, values[k]);
            carry(sumsAfter, weightsAfter, n - 1 - k, n - k, values[n - 1 - k]);
        }
    }

    /** Adds, for each step, the weighted sum and the weight of the values around that step plus {@code laterSteps}. */
    void addTo(double[] sums, double[] weights, double laterSteps, double weight) {
        int n = sums.length;
        int whole = (int) Math.floor(laterSteps);
        double ofBefore = weight * Math.pow(decay, laterSteps - whole);
        double ofAfter = weight * Math.pow(decay, whole + 1 - laterSteps);
        for (int k = 0; k < n; k++) {
            int before = k + whole;
            if (before >= 0) {
                int last = Math.min(before, n - 1);
                double share = last == before ? ofBefore : ofBefore * Math.pow(decay, before - last);
                sums[k] += share * sumsBefore[last];
                weights[k] += share * weightsBefore[last];
            }
            if (before + 1 < n) {
                int first = Math.max(before + 1, 0);
                double share = before >= -1 ? ofAfter : ofAfter * Math.pow(decay, -before - 1);
                sums[k] += share * sumsAfter[first];
                weights[k] += share * weightsAfter[first];
            }
        }
    }

    private void carry(double[] sums, double[] weights, int k, int from, double value) {
        boolean inside = from >= 0 && from < sums.length;
        sums[k] = (inside ? decay * sums[from] : 0) + (Double.isNaN(value) ? 0 : value);
        weights[k] = (inside ? decay * weights[from] : 0) + (Double.isNaN(value) ? 0 : 1);
    }
}

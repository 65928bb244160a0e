package waypost.core.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The paper's treatment of sensor error: one draw of the signs, taken as the truth about the readings. */
public final class DrawnNoise {
    private DrawnNoise() {}

    /** Multiplies every reading by 1 plus or minus its sensor's error, and sets both errors to 0. */
    public static Problem draw(Problem expected, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Sample> drawn = new ArrayList<>();
        for (Sample sample : expected.samples()) {
            // A stream of its own keeps the mobile draw the same with and without fixed sensors.
            SplittableRandom fixedRandom = random.split();
            double[][] fixedKmh = sample.fixedSpeedKmh();
            drawn.add(new Sample(
                    sample.trueTimeS(),
                    sample.flow(),
                    shake(sample.mobileSpeedKmh(), expected.mobileError(), random),
                    fixedKmh == null ? null : shake(fixedKmh, expected.fixedError(), fixedRandom)));
        }
        return expected.toBuilder().samples(drawn).mobileError(0).fixedError(0).build();
    }

    private static double[][] shake(double[][] speedsKmh, double error, SplittableRandom random) {
        double[][] readingsKmh = new double[speedsKmh.length][];
        for (int period = 0; period < speedsKmh.length; period++) {
            readingsKmh[period] = speedsKmh[period].clone();
            for (int i = 0; i < readingsKmh[period].length; i++) {
                readingsKmh[period][i] *= random.nextBoolean() ? 1 + error : 1 - error;
            }
        }
        return readingsKmh;
    }
}

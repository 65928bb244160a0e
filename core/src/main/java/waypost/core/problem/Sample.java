package waypost.core.problem;

import org.jspecify.annotations.Nullable;

/**
 * One day or one simulation run. Matrices are [period][cell]; they are not copied, so leave them unchanged.
 *
 * @param fixedSpeedKmh what a fixed sensor would read; needed only where there are fixed sensors
 */
public record Sample(
        double[][] trueTimeS, double[][] flow, double[][] mobileSpeedKmh, double @Nullable [][] fixedSpeedKmh) {}

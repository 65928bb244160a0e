package waypost.core.score;

import org.jspecify.annotations.Nullable;

/**
 * What the sensors say about one section in one period of one sample, beside the truth. Without fixed sensors the
 * fixed values are null and the fused ones are the mobile ones.
 *
 * @param mobileCount the mobile sensors whose readings the section uses
 * @param trueSpeedKmh length over true time; the cell's own speed for a section of no length
 * @param trueFlow the mean over the section's cells
 * @param errorS the expected absolute error, given the sensors' noise
 */
public record SectionEstimate(
        int fromCell,
        int toCell,
        int mobileCount,
        @Nullable Double fixedSpeedKmh,
        @Nullable Double mobileSpeedKmh,
        double fusedSpeedKmh,
        double trueSpeedKmh,
        @Nullable Double fixedFlow,
        @Nullable Double mobileFlow,
        double fusedFlow,
        double trueFlow,
        double estimatedTimeS,
        double trueTimeS,
        double errorS) {}

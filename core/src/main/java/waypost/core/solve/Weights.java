package waypost.core.solve;

import waypost.core.score.Ranges;

/** The objective's price for a second of error and its reward for a vehicle, from equation (24). */
record Weights(double perErrorS, double perVehicle) {
    static Weights of(Ranges ranges, double flowWeight) {
        return new Weights(ranges.errorScale(), flowWeight * ranges.flowScale());
    }

    double cost(double errorS, double flow) {
        return perErrorS * errorS - perVehicle * flow;
    }
}

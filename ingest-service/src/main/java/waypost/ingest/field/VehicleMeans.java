package waypost.ingest.field;

/** Equation 1 is a mean over vehicles, so readings weigh by their counts; where counts are lacking, by time. */
final class VehicleMeans {
    private final PeriodMeans byVehicles;
    private final PeriodMeans byTime;

    VehicleMeans(int periods) {
        byVehicles = new PeriodMeans(periods);
        byTime = new PeriodMeans(periods);
    }

    void add(int period, double value, double vehicles, double seconds) {
        byVehicles.add(period, value, vehicles * seconds);
        byTime.add(period, value, seconds);
    }

    double mean(int period) {
        return Double.isNaN(byVehicles.mean(period)) ? byTime.mean(period) : byVehicles.mean(period);
    }
}

package waypost.ingest.runs;

import waypost.ingest.traffic.Edie;

/**
 * Some vehicles, and how fast they went. NaN is no value.
 *
 * @param travelS their mean time over a section, given instead of a speed
 * @param presentS the time that they spent on a stretch, all together
 */
public record Traffic(double count, double speedKmh, double travelS, double presentS) {

    public static Traffic ofSpeed(double count, double speedKmh) {
        return new Traffic(count, speedKmh, Double.NaN, Double.NaN);
    }

    public static Traffic ofTime(double count, double travelS) {
        return new Traffic(count, Double.NaN, travelS, Double.NaN);
    }

    public static Traffic ofPresence(double count, double speedKmh, double presentS) {
        return new Traffic(
                count, presentS > 0 ? Math.max(Edie.STANDSTILL_KMH, speedKmh) : Double.NaN, Double.NaN, presentS);
    }

    /** No vehicles means no speed, whatever the file has in its place. */
    boolean hasSpeed() {
        return (count != 0 || presentS > 0) && (speedKmh > 0 || travelS > 0);
    }

    double speedKmhOver(long lengthMm) {
        return travelS > 0 ? lengthMm * 0.0036 / travelS : speedKmh;
    }

    /** Its weight in a mean speed: at a point the vehicles, and on a stretch the time that they spend there. */
    double weight(long lengthMm) {
        double vehicles = Double.isNaN(count) ? 1 : count;
        if (lengthMm == 0) {
            return vehicles;
        }
        return presentS > 0 ? presentS : vehicles / speedKmhOver(lengthMm);
    }
}

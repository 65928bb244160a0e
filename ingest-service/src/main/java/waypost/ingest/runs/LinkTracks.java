package waypost.ingest.runs;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import waypost.ingest.readings.Collector;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.Edie;
import waypost.ingest.traffic.Extent;

/** Follows vehicles along the links that have piles, and hands their moves to an {@link Edie}. */
final class LinkTracks {
    private static final int MOST_VEHICLES = 500_000;

    /** A vehicle not seen for this long has left the network. */
    private static final double LONGEST_STEP_S = 300;

    /** A junction or a connector with no piles is bridged; a longer way round is another road. */
    private static final double LONGEST_DETOUR_MM = 200_000;

    private static final double FASTEST_MM_PER_S = 70_000;
    private static final double ROUNDING_MM = 20_000;

    private static final class Vehicle {
        /** The last place on a link with piles. */
        String link = "";

        double placedS;
        double placedMm;

        /** Since then, by its speeds; NaN if the file has none. */
        double drivenMm;

        double seenS;
        double speedKmh;
    }

    private final Upload file;
    private final Map<String, Extent> extents;
    private final Edie edie;
    private final Collector collector;
    private final Map<String, Vehicle> vehicles = new HashMap<>();
    private double sweptS;

    LinkTracks(Upload file, Map<String, Extent> extents, Edie edie, Collector collector) {
        this.file = file;
        this.extents = extents;
        this.edie = edie;
        this.collector = collector;
    }

    /** {@code timeS} is on the clock of the {@link Edie}. */
    void add(Position at, double timeS) {
        forgetLeavers(timeS);
        Vehicle vehicle = vehicles.get(at.vehicle());
        if (vehicle != null) {
            if (timeS < vehicle.seenS) {
                throw file.refuse(
                        at.row(),
                        "vehicle " + Words.quote(at.vehicle())
                                + " goes back in time. Keep one run to a file, in time order.");
            }
            vehicle.drivenMm += (vehicle.speedKmh + at.speedKmh()) / 2 / 0.0036 * (timeS - vehicle.seenS);
            vehicle.seenS = timeS;
            vehicle.speedKmh = at.speedKmh();
        }
        double atMm = distanceMm(at);
        if (Double.isNaN(atMm)) {
            if (vehicle != null && vehicle.drivenMm > LONGEST_DETOUR_MM) {
                vehicles.remove(at.vehicle());
            }
            return;
        }
        if (vehicle == null) {
            vehicle = new Vehicle();
            vehicles.put(at.vehicle(), vehicle);
        } else {
            move(vehicle, at.link(), timeS, atMm);
        }
        vehicle.link = at.link();
        vehicle.placedS = timeS;
        vehicle.placedMm = atMm;
        vehicle.drivenMm = 0;
        vehicle.seenS = timeS;
        vehicle.speedKmh = at.speedKmh();
    }

    private double distanceMm(Position at) {
        Extent link = extents.get(at.link());
        if (link == null) {
            return Double.NaN;
        }
        double atMm = link.fromMm() + at.alongM() * 1000;
        if (link.toMm() > link.fromMm() && atMm > link.toMm() + ROUNDING_MM) {
            collector
                    .tally("left out for a position past the end_pile of its link")
                    .add(file, at.row());
            return Double.NaN;
        }
        return atMm;
    }

    private void move(Vehicle vehicle, String link, double timeS, double atMm) {
        double movedMm = atMm - vehicle.placedMm;
        if (!link.equals(vehicle.link)) {
            // Piles that do not quite meet must not show as a burst of speed, or as a stop.
            if (Math.abs(movedMm - vehicle.drivenMm) > 0.1 * vehicle.drivenMm) {
                movedMm = vehicle.drivenMm;
            } else if (Double.isNaN(vehicle.drivenMm) && gapMm(vehicle.link, link) > LONGEST_DETOUR_MM) {
                return;
            }
        }
        if (movedMm >= 0 && movedMm <= FASTEST_MM_PER_S * (timeS - vehicle.placedS)) {
            edie.add(vehicle.placedS, vehicle.placedMm, timeS, vehicle.placedMm + movedMm);
        }
    }

    private long gapMm(String from, String to) {
        Extent left = Objects.requireNonNull(extents.get(from));
        return left.toMm() == left.fromMm()
                ? 0
                : Objects.requireNonNull(extents.get(to)).fromMm() - left.toMm();
    }

    private void forgetLeavers(double timeS) {
        if (timeS - sweptS > LONGEST_STEP_S) {
            vehicles.values().removeIf(vehicle -> timeS - vehicle.seenS > LONGEST_STEP_S);
            sweptS = timeS;
        }
        if (vehicles.size() > MOST_VEHICLES) {
            throw file.tooLarge(Words.count(MOST_VEHICLES, "vehicle") + " at a time", "Record only the corridor.");
        }
    }
}

package waypost.ingest.gps;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import waypost.ingest.readings.Clock;
import waypost.ingest.readings.Collector;
import waypost.ingest.readings.Origin;
import waypost.ingest.readings.Stamps;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.Answers;
import waypost.ingest.traffic.Edie;
import waypost.ingest.traffic.Intake;
import waypost.ingest.traffic.RoadMatcher;
import waypost.ingest.traffic.Tracks;

/** GPS fixes, kept until all are read: a file may hold them in any order, and its dates settle each other. */
final class Fixes {
    /** A time below this is the number of a stamp, and any other is Unix time. */
    private static final double FIRST_UNIX_S = 6e8;

    private static final class Trace {
        /** A time and a distance for each fix. */
        double[] values = new double[8];

        int size;
    }

    private final Intake intake;
    private final RoadMatcher matcher;
    private final Stamps stamps = new Stamps();
    private final Map<String, Trace> traceByVehicle = new LinkedHashMap<>();
    private boolean anyStamp;
    private boolean anyUnix;
    private long fixes;

    Fixes(Intake intake) {
        this.intake = intake;
        this.matcher = new RoadMatcher(intake.line());
    }

    /** NaN, and a count among the rows left out, for a place off the corridor. */
    double match(Upload file, long row, double lon, double lat) {
        double distanceMm = matcher.distanceMm(lon, lat);
        if (Double.isNaN(distanceMm)) {
            intake.collector()
                    .tally("left out for lying over " + Words.length(RoadMatcher.FARTHEST_M) + " from the corridor")
                    .add(file, row);
        }
        return distanceMm;
    }

    void add(Upload file, long row, String vehicle, String time, double distanceMm) {
        Trace known = traceByVehicle.get(vehicle);
        if (known == null && Double.isNaN(distanceMm)) {
            return;
        }
        // A vehicle costs as much memory as several fixes.
        fixes += known == null ? 10 : 1;
        if (fixes > Collector.MOST_READINGS) {
            throw file.tooLarge(Words.count(Collector.MOST_READINGS, "GPS point"), "Send fewer days.");
        }
        Trace trace = known != null ? known : traceByVehicle.computeIfAbsent(vehicle, name -> new Trace());
        if (trace.size == trace.values.length) {
            trace.values = Arrays.copyOf(trace.values, trace.size + 2 * (trace.size / 4));
        }
        trace.values[trace.size++] = timeOf(file, row, time);
        trace.values[trace.size++] = distanceMm;
    }

    /** Gives the trips in the corridor's direction to the intake, as readings of its cells. */
    void finish(Upload file, Origin origin) {
        Answers answers = intake.answers();
        Stamps.Resolved resolved = anyStamp
                ? stamps.resolve(intake.zone(), answers.dateOrder(), answers.date())
                : new Stamps.Resolved(true, intake.zone(), new long[0][]);
        if (anyUnix && !resolved.dated()) {
            throw file.refuse("some of its times have a date, and some have none. Give all a date.");
        }
        var edie = new Edie(intake, file);
        var tracks = new Tracks(edie, intake.chainage());
        traceByVehicle.forEach((vehicle, trace) -> {
            double[] epochS = instantsS(trace, resolved);
            IntStream.range(0, epochS.length)
                    .filter(i -> !Double.isNaN(epochS[i]))
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> epochS[i]))
                    .forEach(i -> tracks.add(vehicle, epochS[i], trace.values[2 * i + 1]));
        });
        if (tracks.pointsLeftOut() > 0) {
            intake.collector()
                    .warn("Left out " + Words.count(tracks.pointsLeftOut(), "GPS point")
                            + " of vehicles that go the other way, only cross the road, or are parked.");
        }
        if (resolved.dated()) {
            edie.finish(origin, false);
        } else {
            edie.finish(origin, false, startS -> intake.collector().stamps().idOf(file, 1, Clock.format((int) startS)));
        }
    }

    private double timeOf(Upload file, long row, String text) {
        double number = Stamps.unixS(text);
        if (!Double.isNaN(number)) {
            anyUnix = true;
            return number;
        }
        anyStamp = true;
        return stamps.idOf(file, row, text);
    }

    /** NaN for a time that the clock skips or repeats, which no single fix can settle. */
    private static double[] instantsS(Trace trace, Stamps.Resolved resolved) {
        return IntStream.range(0, trace.size / 2)
                .mapToDouble(i -> trace.values[2 * i])
                .map(time -> {
                    if (time >= FIRST_UNIX_S) {
                        return time;
                    }
                    long[] meanings = resolved.epochS()[(int) time];
                    return meanings.length == 1 ? (double) meanings[0] : Double.NaN;
                })
                .toArray();
    }
}

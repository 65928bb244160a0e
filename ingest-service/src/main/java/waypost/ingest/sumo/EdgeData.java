package waypost.ingest.sumo;

import java.util.function.Consumer;
import java.util.stream.Stream;
import waypost.ingest.runs.Kind;
import waypost.ingest.runs.Numbers;
import waypost.ingest.runs.Observation;
import waypost.ingest.runs.Recording;
import waypost.ingest.runs.Sink;
import waypost.ingest.runs.Spot;
import waypost.ingest.runs.Traffic;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.SpeedUnit;

/** Mean values by edge, or by lane. Its travel times are estimated from its speeds, so they add nothing. */
record EdgeData(Upload file, String run) implements Recording {
    private static final double MOST_SAMPLED_S = 1e12;

    @Override
    public About about() {
        return new About(file, "SUMO edgeData", SpeedUnit.MS.symbol(), Kind.EDGE, true);
    }

    @Override
    public void replay(Sink sink) {
        Element.forEach(file, new Consumer<>() {
            private double fromS;
            private double toS;

            @Override
            public void accept(Element element) {
                if (element.is("interval")) {
                    fromS = element.timeS("begin");
                    toS = element.endS();
                } else if ((element.is("edge") || element.is("lane")) && toS > fromS && hasValues(element)) {
                    String id = element.text("id");
                    if (!Element.isInternal(id)) {
                        Spot spot = element.is("lane") ? new Spot(Element.edgeOf(id), id, 0, 0) : Spot.whole(id);
                        sink.observe(
                                new Observation(element.row(), run, spot, fromS, toS, traffic(element, toS - fromS)));
                    }
                }
            }
        });
    }

    /** In laneData, an edge only holds its lanes. */
    private static boolean hasValues(Element element) {
        return element.has("sampledSeconds") || element.has("speed") || element.has("entered");
    }

    private static Traffic traffic(Element edge, double intervalS) {
        double count = count(edge, intervalS);
        // With no vehicle sampled, any speed is only the limit, filled in.
        return edge.has("sampledSeconds")
                ? Traffic.ofPresence(count, edge.speedKmh(), edge.decimalOrNaN("sampledSeconds", MOST_SAMPLED_S))
                : Traffic.ofSpeed(count, edge.speedKmh());
    }

    /** Older versions write no flow: it lies between the vehicles that came and those that went. */
    private static double count(Element edge, double intervalS) {
        if (edge.has("flow")) {
            return edge.decimalOrNaN("flow", Numbers.MOST_VEHICLES) * intervalS / 3600;
        }
        return Stream.of(vehicles(edge, "entered", "departed"), vehicles(edge, "left", "arrived"))
                .filter(vehicles -> !vehicles.isNaN())
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(
                        edge.signed("sampledSeconds") == 0
                                ? 0
                                : edge.decimalOrNaN("density", Numbers.MOST_VEHICLES)
                                        * edge.speedKmh()
                                        * intervalS
                                        / 3600);
    }

    private static double vehicles(Element edge, String passing, String within) {
        return edge.decimalOrNaN(passing, Numbers.MOST_VEHICLES)
                + (edge.has(within) ? edge.decimalOrNaN(within, Numbers.MOST_VEHICLES) : 0);
    }
}

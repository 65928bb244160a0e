package waypost.ingest.sumo;

import java.util.regex.Pattern;
import waypost.ingest.refusal.Words;
import waypost.ingest.runs.Kind;
import waypost.ingest.runs.Numbers;
import waypost.ingest.runs.Position;
import waypost.ingest.runs.Recording;
import waypost.ingest.runs.Sink;
import waypost.ingest.runs.Unusable;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.SpeedUnit;

/** FCD output: vehicles' positions, step by step. Persons and containers are passed over. */
record FloatingCars(Upload file, Options options) implements Recording {
    /** Degrees need more decimals than the two that SUMO gives metres. */
    private static final Pattern IN_DEGREES =
            Pattern.compile("<vehicle [^>]*?\\bx=\"-?\\d{1,3}\\.\\d{5,}\" y=\"-?\\d{1,2}\\.\\d{5,}\"");

    @Override
    public About about() {
        boolean everyVehicle = options.find("device.fcd.probability")
                        .map(share -> Numbers.decimal(share) >= 1)
                        .orElse(true)
                && options.find("device.fcd.explicit").isEmpty();
        return new About(file, "SUMO FCD", "m, m/s", Kind.EDGE, everyVehicle);
    }

    @Override
    public void replay(Sink sink) {
        String run = options.run();
        boolean geo = options.find("fcd-output.geo")
                .map("true"::equals)
                .orElseGet(() -> options.find("precision").isEmpty()
                        && IN_DEGREES.matcher(options.head()).find());
        double[] timeS = {Double.NaN};
        Element.forEach(file, element -> {
            if (element.is("timestep")) {
                if (element.timeS("time") < timeS[0]) {
                    throw element.refuse("goes back in time.");
                }
                timeS[0] = element.timeS("time");
                sink.tick(run, timeS[0]);
            } else if (element.is("vehicle")) {
                if (Double.isNaN(timeS[0])) {
                    throw element.refuse("is in no timestep.");
                }
                sink.move(position(element, run, timeS[0], geo));
            }
        });
    }

    private static Position position(Element vehicle, String run, double timeS, boolean geo) {
        String edge = vehicle.has("lane")
                ? Element.edgeOf(vehicle.text("lane"))
                : vehicle.has("edge") ? vehicle.text("edge") : "";
        if (!geo && (edge.isEmpty() || !vehicle.has("pos"))) {
            throw new Unusable("its vehicles have neither a lane and pos, nor longitude and latitude."
                    + " Write those attributes, or run SUMO with --fcd-output.geo.");
        }
        double alongM = vehicle.signed("pos");
        if (vehicle.has("pos") && !(Math.abs(alongM) <= Numbers.LONGEST_LINK)) {
            throw vehicle.refuse(
                    "has the pos " + Words.quote(vehicle.text("pos")) + ", which is no position on a lane.");
        }
        return new Position(
                vehicle.row(),
                run,
                vehicle.text("id"),
                timeS,
                Element.isInternal(edge) || !vehicle.has("pos") ? "" : edge,
                alongM,
                SpeedUnit.MS.toKmh(vehicle.signed("speed")),
                geo ? vehicle.signed("x") : Double.NaN,
                geo ? vehicle.signed("y") : Double.NaN);
    }
}

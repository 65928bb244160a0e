package waypost.ingest.sumo;

import waypost.ingest.runs.Kind;
import waypost.ingest.runs.Numbers;
import waypost.ingest.runs.Observation;
import waypost.ingest.runs.Recording;
import waypost.ingest.runs.Sink;
import waypost.ingest.runs.Spot;
import waypost.ingest.runs.Traffic;
import waypost.ingest.runs.Unusable;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.SpeedUnit;

/** The output of induction loops (E1), each of which covers one lane. */
record InductionLoops(Upload file, String run, LoopDefinitions definitions) implements Recording {
    @Override
    public About about() {
        return new About(file, "SUMO induction loops", SpeedUnit.MS.symbol(), Kind.LOOP, true);
    }

    @Override
    public void replay(Sink sink) {
        boolean[] anyLoop = {false};
        boolean[] anyOther = {false};
        Element.forEach(file, interval -> {
            if (interval.is("interval")) {
                // Detectors of lane areas (E2), and of entries and exits (E3), write the same elements.
                boolean isLoop = interval.has("speed");
                anyLoop[0] |= isLoop;
                anyOther[0] |= !isLoop;
                if (isLoop && interval.endS() > interval.timeS("begin")) {
                    read(interval, sink);
                }
            }
        });
        if (anyOther[0] && !anyLoop[0]) {
            throw new Unusable("its intervals have no speed, so its detectors are not induction loops (E1)."
                    + " Send the output of induction loops, edgeData or FCD.");
        }
    }

    private void read(Element interval, Sink sink) {
        String id = interval.text("id");
        double fromS = interval.timeS("begin");
        double toS = interval.endS();
        double count = interval.has("nVehContrib")
                ? interval.decimalOrNaN("nVehContrib", Numbers.MOST_VEHICLES)
                : interval.decimalOrNaN("flow", Numbers.MOST_VEHICLES) * (toS - fromS) / 3600;
        definitions.find(id).ifPresent(mount -> sink.mount(id, mount));
        sink.observe(new Observation(
                interval.row(), run, Spot.whole(id), fromS, toS, Traffic.ofSpeed(count, interval.speedKmh())));
    }
}

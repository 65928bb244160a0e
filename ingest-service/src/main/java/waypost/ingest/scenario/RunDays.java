package waypost.ingest.scenario;

import java.io.InputStream;
import waypost.ingest.readings.Collector;
import waypost.ingest.readings.FlowUnit;
import waypost.ingest.readings.Origin;
import waypost.ingest.readings.Reading;
import waypost.ingest.readings.Readings;
import waypost.ingest.readings.StationRows;
import waypost.ingest.road.Chainage;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.Intake;
import waypost.job.run.CellReadings;
import waypost.job.run.Scenario;

/** Gathers finished runs as the days of one dataset, the way that an upload's runs are. */
public final class RunDays {
    private final Intake intake;

    public RunDays(Intake intake) {
        this.intake = intake;
    }

    public void add(int number, CellReadings run) {
        var source = new Upload("demandVph", "Run " + number, InputStream::nullInputStream);
        var origin = new Origin(source, FlowUnit.COUNT);
        long startS = intake.startOfRunS(source.fileName());
        int[] stamps = new int[run.count().length];
        for (int i = 0; i < stamps.length; i++) {
            stamps[i] = intake.stampAt(source, i, startS + (long) i * Scenario.INTERVAL_S);
        }
        Chainage chainage = intake.chainage();
        for (int cell = 0; cell < chainage.cellCount(); cell++) {
            long midpointMm = chainage.midpointMm(cell + 1);
            StationRows station = intake.collector().at(midpointMm, chainage.label(midpointMm));
            for (int i = 0; i < stamps.length; i++) {
                var reading = new Reading(
                        valueOf(run.speedKmh()[i][cell]),
                        run.count()[i][cell],
                        valueOf(run.trueTimeS()[i][cell]),
                        Double.NaN);
                station.add(origin, i, stamps[i], reading);
            }
        }
    }

    /** Refuses runs in which no vehicle gave a speed. */
    public Readings finish() {
        Collector collector = intake.collector();
        return Readings.of(collector, collector.stamps().resolve(intake.zone(), null, null), intake.chainage());
    }

    private static double valueOf(float measured) {
        return measured > 0 ? Math.rint(measured * 1e4) / 1e4 : Double.NaN;
    }
}

package waypost.ingest.dataset;

import java.util.List;
import waypost.ingest.field.Contour;
import waypost.ingest.imports.Importer;
import waypost.ingest.readings.Clock;
import waypost.ingest.readings.Coverage;
import waypost.ingest.readings.Readings;
import waypost.ingest.readings.Sources;
import waypost.ingest.road.Chainage;
import waypost.ingest.traffic.FileReport;

/**
 * What an upload would become. Nothing is stored.
 *
 * @param fromPile where the readings begin, and {@code toPile} where they end, within the corridor
 * @param contours pictures of the first days
 */
public record DatasetPreview(
        String name,
        List<FileReport> files,
        List<String> days,
        String from,
        String to,
        double intervalMinutes,
        String fromPile,
        String toPile,
        int stationCount,
        long readingCount,
        Sources sources,
        boolean hasFlow,
        boolean simulated,
        List<String> warnings,
        List<Contour> contours) {

    static DatasetPreview of(String name, Importer.Import read, Chainage chainage) {
        Readings readings = read.readings();
        Coverage coverage = readings.coverage();
        long endMm = readings.stations().stream()
                .mapToLong(station -> station.distanceMm() + station.lengthMm())
                .max()
                .orElseThrow();
        return new DatasetPreview(
                name,
                read.files(),
                coverage.days(),
                Clock.format(coverage.fromS()),
                Clock.format(coverage.toS()),
                coverage.intervalS() / 60.0,
                chainage.label(chainage.clampMm(readings.stations().get(0).distanceMm())),
                chainage.label(chainage.clampMm(endMm)),
                coverage.stationCount(),
                coverage.readingCount(),
                coverage.sources(),
                coverage.hasFlow(),
                coverage.simulated(),
                readings.warnings(),
                Contour.list(readings, chainage));
    }
}

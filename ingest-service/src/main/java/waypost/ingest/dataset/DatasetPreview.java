package waypost.ingest.dataset;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import waypost.ingest.field.Contour;
import waypost.ingest.imports.Importer;
import waypost.ingest.readings.Clock;
import waypost.ingest.readings.Coverage;
import waypost.ingest.readings.Readings;
import waypost.ingest.readings.Sources;
import waypost.ingest.road.Chainage;
import waypost.ingest.traffic.FileReport;

@Schema(description = "What an upload would become")
public record DatasetPreview(
        @Schema(examples = "readings.csv") String name,

        @Schema(description = "What each file or sheet was taken for")
        List<FileReport> files,

        @Schema(
                description = "Its dates on the corridor's clock; empty for clock times with no date",
                examples = "[\"2019-04-01\", \"2019-04-02\"]")
        List<String> days,

        @Schema(description = "The start of the hours that it covers", examples = "14:00")
        String from,

        @Schema(
                description = "The end of those hours, exclusive. They run past midnight if it is not after from",
                examples = "19:00")
        String to,

        @Schema(description = "The time that one reading covers", examples = "5")
        double intervalMinutes,

        @Schema(description = "Where the readings begin, within the corridor", examples = "8.03")
        String fromPile,

        @Schema(description = "Where they end", examples = "14.94")
        String toPile,

        @Schema(description = "Detectors and stretches", examples = "22")
        int stationCount,

        @Schema(examples = "2640") long readingCount,
        @Schema(description = "Where its speeds come from") Sources sources,

        @Schema(description = "Whether the readings count the vehicles")
        boolean hasFlow,

        @Schema(description = "Whether each day is a simulated run")
        boolean simulated,

        @Schema(description = "What was assumed, left out or found missing in reading its files")
        List<String> warnings,

        @Schema(description = "Pictures of the first 62 days")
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

package waypost.ingest.survey;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import waypost.ingest.gis.Crs;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.RoadChoice;
import waypost.ingest.road.RoadLine;
import waypost.ingest.road.Station;
import waypost.ingest.road.StationList;
import waypost.ingest.table.Upload;

/** Reads a corridor's fixed sensors from a table of them, or from an owner's list of all its stations. */
public final class SensorFile {
    private SensorFile() {}

    public static List<FixedSensor> read(
            Upload upload, Chainage chainage, RoadLine line, @Nullable Crs crs, RoadChoice choice) {
        var file = RoadFile.open(upload, SensorTable.COLUMN_NAMES);
        return file.findStations()
                .map(list -> fromList(list, chainage, line, choice))
                .orElseGet(() -> new SensorTable(file.ownTable(), chainage, line, crs).read(choice));
    }

    /** The planner did not write this list, so a second station in a cell is reported and not refused. */
    private static List<FixedSensor> fromList(StationList list, Chainage chainage, RoadLine line, RoadChoice choice) {
        List<StationList.Placed> own = list.along(chainage, line, choice);
        Map<Integer, List<StationList.Placed>> byCell = own.stream()
                .filter(placed -> chainage.contains(placed.distanceMm()))
                .collect(Collectors.groupingBy(
                        placed -> chainage.cellAt(placed.distanceMm()), TreeMap::new, Collectors.toList()));
        if (byCell.isEmpty()) {
            Station any = own.get(0).station();
            throw list.file()
                    .refuse("it has no main-line station of " + any.road() + " " + any.direction() + " between "
                            + chainage.label(0) + " and " + chainage.label(chainage.lengthMm())
                            + ". Plan without fixed sensors, or send another list.");
        }
        return byCell.values().stream()
                .map(inCell -> first(inCell, chainage, line))
                .toList();
    }

    private static FixedSensor first(List<StationList.Placed> inCell, Chainage chainage, RoadLine line) {
        StationList.Placed kept = inCell.get(0);
        FixedSensor sensor = FixedSensor.at(
                kept.station().id(),
                chainage.clampMm(kept.distanceMm()),
                kept.station().place(),
                line);
        List<String> others =
                inCell.stream().skip(1).map(placed -> placed.station().id()).toList();
        return others.isEmpty()
                ? sensor
                : sensor.warn("A cell holds one sensor, so it also stands for " + Words.list(others) + ".");
    }
}

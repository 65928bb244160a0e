package waypost.ingest.survey;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Compass;
import waypost.ingest.road.Equations;
import waypost.ingest.road.Pile;
import waypost.ingest.road.Piles;
import waypost.ingest.road.Station;
import waypost.ingest.road.StationList;
import waypost.ingest.road.Unit;
import waypost.ingest.table.Upload;

/** The stations of one road and direction in an owner's list, as markers. */
final class StationMarkers implements MarkerSource {
    private final StationList list;
    private final List<Station> stations;

    StationMarkers(StationList list, SurveyRequest request) {
        this.list = list;
        List<Station> located = list.stations().stream()
                .filter(station -> station.place() != null)
                .toList();
        List<Station> ofRoad = request.roadChoice.pickRoad(list.file(), located, Station::road);
        Optional<Boolean> rises = rises(request, Objects.requireNonNullElse(request.unit, list.unit()));
        // The ends already say which way the traffic runs.
        List<Station> possible = ofRoad.stream()
                .filter(station ->
                        rises.isEmpty() || rises.get() == list.rising().contains(station.direction()))
                .toList();
        if (!possible.isEmpty()
                && request.roadChoice.direction() != null
                && rises.isPresent()
                && Compass.parse(request.roadChoice.direction())
                        .filter(way -> list.rising().contains(way) != rises.get())
                        .isPresent()) {
            throw Refusal.invalid(
                    "direction",
                    "On this road, piles " + (rises.get() ? "fall" : "rise") + " in direction "
                            + Words.quote(request.roadChoice.direction())
                            + ". Swap the start and end, or change the direction.");
        }
        stations = request.roadChoice.pickDirection(
                list.file(), possible, station -> station.direction().toString());
    }

    private static Optional<Boolean> rises(SurveyRequest request, Unit unit) {
        Function<@Nullable String, Optional<Pile>> pile =
                label -> Fields.optional(label).flatMap(text -> Pile.parse(text, unit));
        return pile.apply(request.start)
                .flatMap(start -> pile.apply(request.end).map(end -> end.mm() > start.mm()));
    }

    @Override
    public Upload file() {
        return list.file();
    }

    @Override
    public Unit unit() {
        return list.unit();
    }

    @Override
    public boolean isDirected() {
        return true;
    }

    @Override
    public Optional<ZoneId> zone() {
        return Optional.of(list.zone());
    }

    @Override
    public List<Marker> read(Equations equations, List<String> warnings) {
        NavigableMap<Long, Marker> byRun = new TreeMap<>();
        List<String> repeated = new ArrayList<>();
        for (Station station : stations) {
            String label = Piles.format(station.pileMm(), unit());
            long runMm = equations.runMm(
                    new Pile(station.pileMm(), ""),
                    unit(),
                    (complaint, choices) -> file().refuse(station.row(), "pile " + label + " " + complaint));
            if (byRun.putIfAbsent(
                            runMm, new Marker(runMm, Objects.requireNonNull(station.place()), station.row(), label))
                    != null) {
                repeated.add(station.id());
            }
        }
        if (byRun.size() < 2) {
            throw file().refuse("it places " + Words.count(byRun.size(), "pile")
                    + " on this road in this direction. Give markers that place at least two.");
        }
        if (!repeated.isEmpty()) {
            warnings.add(
                    file().fileName() + ": stations that repeat a pile were dropped: " + Words.list(repeated) + ".");
        }
        boolean rises = list.rising().contains(stations.get(0).direction());
        return List.copyOf((rises ? byRun : byRun.descendingMap()).values());
    }
}

package waypost.ingest.survey;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waypost.ingest.gis.Centreline;
import waypost.ingest.refusal.Choice;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.Equations;
import waypost.ingest.road.Pile;
import waypost.ingest.road.RoadLine;
import waypost.ingest.road.Unit;
import waypost.ingest.table.Upload;

/** Works one request's files into a survey, taking from them whatever the planner left unsaid. */
final class Surveyor {
    private static final ZoneId UTC = ZoneId.of("UTC");

    private final SurveyRequest request;
    private final List<String> warnings = new ArrayList<>();

    Surveyor(SurveyRequest request) {
        this.request = request;
    }

    Survey survey() {
        Upload markers = request.markers;
        List<Upload> lines = request.centreline;
        if (markers != null && lines.isEmpty() && Centreline.recognises(markers)) {
            return fromLine(readLine(List.of(markers)));
        }
        Optional<TmcMarkers> segments = lines.stream()
                .flatMap(upload -> RoadFile.open(upload, List.of()).findSegments().stream())
                .findFirst()
                .map(table -> TmcMarkers.of(table, request.roadChoice, warnings));
        if (markers != null) {
            MarkerSource source = open(markers);
            return fromMarkers(
                    source,
                    lines.isEmpty() ? null : segments.map(TmcMarkers::line).orElseGet(() -> readLine(lines)));
        }
        if (lines.isEmpty()) {
            throw Fields.missing("markers", "a table of piles with their lon and lat, a centreline, or both");
        }
        return segments.isPresent() ? fromMarkers(segments.get(), null) : fromLine(readLine(lines));
    }

    private MarkerSource open(Upload upload) {
        var file = RoadFile.open(upload, MarkerTable.COLUMN_NAMES);
        return file.findSegments()
                .<MarkerSource>map(table -> TmcMarkers.of(table, request.roadChoice, warnings))
                .or(() -> file.findStations().map(list -> new StationMarkers(list, request)))
                .orElseGet(() -> new MarkerTable(
                        file.ownTable(), Objects.requireNonNullElse(request.unit, Unit.KM), request.crs));
    }

    private Centreline readLine(List<Upload> uploads) {
        return Centreline.read(
                uploads, new Centreline.Systems(request.centrelineCrs, request.crs), request.roadChoice, warnings);
    }

    private Survey fromLine(Centreline drawn) {
        Unit unit = Objects.requireNonNullElse(request.unit, Unit.KM);
        Equations equations = equations(unit);
        var chainage = new Chainage(
                equations.runMm("start", request.start, unit),
                equations.runMm("end", request.end, unit),
                request.cellLengthMm,
                unit,
                equations);
        Centreline line = LineDirection.orient(drawn, request.roadChoice.direction(), warnings);
        RoadLine placed = Calibration.fromCentreline(chainage, line, warnings);
        return Survey.of(chainage, placed, List.of(), Objects.requireNonNullElse(request.zone, UTC), warnings);
    }

    private Survey fromMarkers(MarkerSource source, @Nullable Centreline line) {
        Unit unit = unit(source);
        Equations equations = equations(unit);
        List<Marker> all = source.read(equations, warnings);
        long startMm = request.start == null && source.isDirected()
                ? all.get(0).runMm()
                : equations.runMm("start", request.start, unit);
        long endMm = request.end == null && source.isDirected()
                ? all.get(all.size() - 1).runMm()
                : equations.runMm("end", request.end, unit);
        var chainage = new Chainage(startMm, endMm, request.cellLengthMm, unit, equations);
        if (!source.hasOwnPiles() && request.start != null && request.end != null) {
            all = Calibration.renumber(chainage, all, source.file(), warnings);
        }
        List<Marker> chain = line == null
                ? MarkerChain.spanning(chainage, all, source.file(), warnings)
                : MarkerChain.nearest(chainage, all, source.file(), warnings);
        RoadLine placed = line == null
                ? Calibration.fromMarkers(chainage, chain)
                : new LineFit(chainage, line, source.file()).stretch(chain, warnings);
        return Survey.of(
                chainage,
                placed,
                chain,
                request.zone != null ? request.zone : source.zone().orElse(UTC),
                warnings);
    }

    /** The file's unit, unless the planner states another; bare ends would then be in doubt. */
    private Unit unit(MarkerSource source) {
        List<String> ends = Stream.of(request.start, request.end)
                .flatMap(end -> Fields.optional(end).stream())
                .toList();
        if (request.unit == null) {
            return ends.stream().anyMatch(end -> end.contains("+")) ? Unit.KM : source.unit();
        }
        if (request.unit != source.unit()
                && source.hasOwnPiles()
                && !ends.stream().allMatch(Pile::statesUnit)) {
            throw Refusal.question(
                    "unit",
                    source.file().fileName() + " counts its piles in " + source.unit()
                            + ", but the start and end would be read in " + request.unit + ". Set the unit to "
                            + source.unit() + ".",
                    List.of(Choice.of(source.unit().toString())));
        }
        return request.unit;
    }

    private Equations equations(Unit unit) {
        return request.equations == null ? Equations.NONE : EquationTable.read(request.equations, unit);
    }
}

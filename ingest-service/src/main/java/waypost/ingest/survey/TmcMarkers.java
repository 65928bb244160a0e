package waypost.ingest.survey;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import waypost.ingest.gis.Centreline;
import waypost.ingest.road.Equations;
import waypost.ingest.road.RoadChoice;
import waypost.ingest.road.TmcSegment;
import waypost.ingest.road.TmcTable;
import waypost.ingest.road.Unit;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;

/** The ends of a road's TMC segments as markers, with their miles counted from the first. */
record TmcMarkers(Upload file, List<TmcSegment> chain) implements MarkerSource {
    static TmcMarkers of(Table table, RoadChoice choice, List<String> warnings) {
        Upload file = table.upload();
        return new TmcMarkers(file, TmcChain.pick(file, TmcTable.read(table, warnings), choice));
    }

    @Override
    public Unit unit() {
        return Unit.MI;
    }

    @Override
    public boolean isDirected() {
        return true;
    }

    @Override
    public boolean hasOwnPiles() {
        return false;
    }

    @Override
    public Optional<ZoneId> zone() {
        return Optional.of(chain.get(0).timeZone())
                .filter(ZoneId.getAvailableZoneIds()::contains)
                .map(ZoneId::of);
    }

    @Override
    public List<Marker> read(Equations equations, List<String> warnings) {
        TmcSegment first = chain.get(0);
        List<Marker> markers =
                new ArrayList<>(List.of(new Marker(0, first.start(), first.row(), first.code() + " start")));
        long runMm = 0;
        for (TmcSegment segment : chain) {
            runMm += segment.lengthMm();
            markers.add(new Marker(runMm, segment.end(), segment.row(), segment.code() + " end"));
        }
        return markers;
    }

    Centreline line() {
        return new Centreline(
                file,
                Stream.concat(Stream.of(chain.get(0).start()), chain.stream().map(TmcSegment::end))
                        .toList(),
                true);
    }
}

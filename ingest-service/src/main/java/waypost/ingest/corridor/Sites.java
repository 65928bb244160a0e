package waypost.ingest.corridor;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waypost.ingest.gis.Crs;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.RoadChoice;
import waypost.ingest.road.RoadLine;
import waypost.ingest.survey.SensorFile;
import waypost.ingest.table.Upload;

/** Keeps a corridor's fixed sensors and places. Both are listed in the direction of travel. */
@ApplicationScoped
public class Sites {
    public List<Sensor> listSensors(CorridorEntity corridor) {
        Chainage chainage = corridor.chainage();
        return list(corridor, SiteKind.SENSORS)
                .map(site -> new Sensor(
                        site.name,
                        chainage.label(site.distanceMm),
                        chainage.cellAt(site.distanceMm),
                        site.distanceMm / 1000.0,
                        site.geom.getX(),
                        site.geom.getY(),
                        site.offsetM,
                        site.warning))
                .toList();
    }

    public List<Place> listPlaces(CorridorEntity corridor) {
        Chainage chainage = corridor.chainage();
        return list(corridor, SiteKind.PLACES)
                .map(site -> new Place(
                        site.name,
                        site.kind.name().toLowerCase(Locale.ROOT),
                        chainage.label(site.distanceMm),
                        chainage.cellAt(site.distanceMm),
                        site.distanceMm / 1000.0,
                        site.geom.getX(),
                        site.geom.getY()))
                .toList();
    }

    public void replaceSensors(CorridorEntity corridor, Upload file, @Nullable Crs crs, RoadChoice choice) {
        List<Site> sensors = SensorFile.read(file, corridor.chainage(), corridor.line(), crs, choice).stream()
                .map(sensor -> new Site(
                        SiteKind.SENSOR, sensor.name(), sensor.distanceMm(), sensor.offsetM(), sensor.warning()))
                .toList();
        replace(corridor, SiteKind.SENSORS, sensors);
    }

    public void replacePlaces(CorridorEntity corridor, Upload file) {
        replace(corridor, SiteKind.PLACES, new PlaceTable(file, corridor.chainage()).read());
    }

    void replace(CorridorEntity corridor, Set<SiteKind> kinds, List<Site> sites) {
        // Two replacements at once would otherwise keep the sites of both.
        CorridorEntity.getEntityManager().lock(corridor, LockModeType.PESSIMISTIC_WRITE);
        SiteEntity.delete("corridorId = ?1 and kind in ?2", corridor.id, kinds);
        RoadLine line = corridor.line();
        for (Site site : sites) {
            var entity = new SiteEntity();
            entity.id = UUID.randomUUID();
            entity.corridorId = corridor.id;
            entity.kind = site.kind();
            entity.name = site.name();
            entity.distanceMm = site.distanceMm();
            entity.geom = Geometries.point(line.placeAt(site.distanceMm() / 1000.0));
            entity.offsetM = site.offsetM();
            entity.warning = site.warning();
            entity.persist();
        }
    }

    private static Stream<SiteEntity> list(CorridorEntity corridor, Set<SiteKind> kinds) {
        return SiteEntity.<SiteEntity>list(
                "corridorId = ?1 and kind in ?2 order by distanceMm, name", corridor.id, kinds)
                .stream();
    }
}

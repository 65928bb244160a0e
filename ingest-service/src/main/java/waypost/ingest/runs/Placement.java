package waypost.ingest.runs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.Extent;
import waypost.ingest.traffic.Intake;
import waypost.ingest.traffic.NamedPiles;
import waypost.ingest.traffic.PileTable;

/** Looks up, in the planner's table, the piles of what the recordings name. */
final class Placement {
    /** Detectors this close together on one link are lanes of one station. */
    private static final double ABREAST_M = 10;

    private static final Pattern LANE_SUFFIX = Pattern.compile("[_.-]\\d{1,2}$");

    private final NamedPiles table;
    private final Map<Kind, Set<String>> namesByKind = new EnumMap<>(Kind.class);
    private final Map<Kind, Map<String, Extent>> extentsByKind = new EnumMap<>(Kind.class);

    /** These three go by qualified names. */
    private final Map<String, String> aliases = new HashMap<>();

    private final Map<String, Mount> mounts = new HashMap<>();
    private final Map<String, List<String>> lanesAbreast = new HashMap<>();

    private final Upload file;

    /** Asks for the table if it places nothing that needs it. */
    Placement(List<Outline> outlines, Intake intake) {
        table = intake.piles();
        file = outlines.stream()
                .filter(outline -> !outline.hasLonLat)
                .findFirst()
                .orElse(outlines.get(0))
                .file();
        for (Outline outline : outlines) {
            Kind kind = outline.about.kind();
            namesByKind.computeIfAbsent(kind, key -> new LinkedHashSet<>()).addAll(outline.names);
            outline.aliasByName.forEach((name, alias) -> aliases.put(kind.qualify(name), alias));
            outline.mountByName.forEach((name, mount) -> mounts.put(kind.qualify(name), mount));
        }
        namesByKind.forEach(this::groupLanes);
        for (Outline outline : outlines) {
            Kind kind = outline.about.kind();
            Map<String, Extent> extents = extentsByKind.computeIfAbsent(kind, key -> new LinkedHashMap<>());
            outline.names.forEach(name -> locate(outline, name).ifPresent(extent -> extents.put(name, extent)));
        }
        reportUnplaced(outlines);
    }

    /** Those of the recording's kind that have piles. A link of a vehicle record may lack its end. */
    Map<String, Extent> of(Outline outline) {
        return extentsByKind.getOrDefault(outline.about.kind(), Map.of());
    }

    boolean placesAny(Outline outline) {
        return outline.names.stream().anyMatch(of(outline)::containsKey);
    }

    private void groupLanes(Kind kind, Set<String> names) {
        Map<String, List<String>> byLink = names.stream()
                .filter(name -> mounts.containsKey(kind.qualify(name)))
                .sorted(Comparator.comparingDouble(name -> mount(kind, name).alongM()))
                .collect(Collectors.groupingBy(name -> mount(kind, name).link()));
        for (List<String> onLink : byLink.values()) {
            List<String> station = new ArrayList<>();
            for (String name : onLink) {
                if (!station.isEmpty()
                        && mount(kind, name).alongM()
                                        - mount(kind, station.get(0)).alongM()
                                > ABREAST_M) {
                    station = new ArrayList<>();
                }
                station.add(name);
                lanesAbreast.put(kind.qualify(name), station);
            }
        }
    }

    private Mount mount(Kind kind, String name) {
        return Objects.requireNonNull(mounts.get(kind.qualify(name)));
    }

    private Optional<Extent> locate(Outline outline, String name) {
        Kind kind = outline.about.kind();
        Optional<String> own = listedAs(kind, name);
        if (kind.hasLength()) {
            return own.flatMap(listed -> table.find(listed)
                    .map(extent -> outline.hasPositions && extent.fromMm() == extent.toMm()
                            ? extent
                            : table.stretches(outline.file(), kind.noun(), List.of(listed))
                                    .get(listed)));
        }
        List<String> lanes = lanesAbreast.getOrDefault(kind.qualify(name), List.of(name));
        // A lane's own row decides, even if it is blank.
        return own.isPresent()
                ? table.find(own.get()).map(extent -> point(extent.fromMm()))
                : lanes.stream()
                        .flatMap(lane -> listedAs(kind, lane).flatMap(table::find).stream())
                        .findFirst()
                        .map(extent -> point(extent.fromMm()))
                        .or(() -> Optional.ofNullable(mounts.get(kind.qualify(lanes.get(0))))
                                .flatMap(this::onLink));
    }

    private Optional<Extent> onLink(Mount mount) {
        String qualified = mount.kind().qualify(mount.link());
        boolean taken = namesByKind.entrySet().stream()
                .anyMatch(names ->
                        names.getKey() != mount.kind() && names.getValue().contains(mount.link()));
        return table.find(table.lists(qualified) || taken ? qualified : mount.link())
                .filter(link -> link.toMm() > link.fromMm())
                .map(link ->
                        point((mount.alongM() < 0 ? link.toMm() : link.fromMm()) + Math.round(mount.alongM() * 1000)));
    }

    private Optional<String> listedAs(Kind kind, String name) {
        if (table.lists(kind.qualify(name))) {
            return Optional.of(kind.qualify(name));
        }
        if (table.find(name).isPresent()) {
            List<String> meanings = namesByKind.entrySet().stream()
                    .filter(names -> names.getValue().contains(name))
                    .map(names -> names.getKey().qualify(name))
                    .filter(meaning -> !table.lists(meaning))
                    .map(Words::quote)
                    .toList();
            if (meanings.size() > 1) {
                throw file.refuse("the name " + Words.quote(name) + " in the table of piles could be "
                        + String.join(" or ", meanings) + ". Write it in one of those ways.");
            }
        }
        return Stream.of(name, aliases.get(kind.qualify(name)), kind == Kind.LOOP ? stem(name) : null)
                .filter(spelling -> spelling != null && table.lists(spelling))
                .findFirst();
    }

    private void reportUnplaced(List<Outline> outlines) {
        Map<Kind, Set<String>> lacking = new EnumMap<>(Kind.class);
        for (Outline outline : outlines) {
            Kind kind = outline.about.kind();
            if (!outline.hasLonLat || placesAny(outline)) {
                outline.names.stream()
                        .filter(name -> !of(outline).containsKey(name))
                        .forEach(name -> lacking.computeIfAbsent(kind, key -> new TreeSet<>(Run.NATURAL_ORDER))
                                .add(rowName(kind, name)));
            }
        }
        boolean goesWithout = !table.isEmpty() && outlines.stream().anyMatch(outline -> outline.hasLonLat);
        if (!lacking.isEmpty() && !goesWithout && outlines.stream().noneMatch(this::placesAny)) {
            throw PileTable.ask(
                    file,
                    lacking.size() == 1 ? lacking.keySet().iterator().next().noun() : "place",
                    lacking.values().stream().flatMap(Set::stream).toList(),
                    lacking.keySet().stream().anyMatch(Kind::hasLength));
        }
        lacking.forEach((kind, names) -> table.leaveOut(kind.noun(), names));
    }

    /** Its name in a table to fill in, where one row serves all lanes of a station. */
    private String rowName(Kind kind, String name) {
        List<String> lanes = lanesAbreast.getOrDefault(kind.qualify(name), List.of(name));
        String station = listedAs(kind, name).isPresent() ? name : Collections.min(lanes, Run.NATURAL_ORDER);
        return namesByKind.size() > 1 ? kind.qualify(station) : station;
    }

    private static String stem(String name) {
        return LANE_SUFFIX.matcher(name).replaceFirst("");
    }

    private static Extent point(long distanceMm) {
        return new Extent(distanceMm, distanceMm);
    }
}

package waypost.ingest.road;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Choice;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;

/**
 * A road's station equations, in the order in which its piles rise. They cut it into zones, each counted without a
 * break. A <i>run</i> is a place's pile as it would be if the first zone's count had gone on.
 */
public record Equations(List<Equation> list) {
    public static final Equations NONE = new Equations(List.of());

    /** At one place, the count that has reached {@code backMm} starts again from {@code aheadMm}. */
    public record Equation(long backMm, long aheadMm) {}

    /** The piles from and to, and what to add to one to get its run. */
    record Zone(int number, long fromMm, long toMm, long shiftMm) {
        boolean holds(long pileMm, long slackMm) {
            return pileMm >= fromMm - slackMm && pileMm <= toMm + slackMm;
        }

        long runMm(long pileMm) {
            return Math.max(fromMm, Math.min(toMm, pileMm)) + shiftMm;
        }
    }

    /** Makes the refusal from the end of a sentence about a pile, and the labels that would settle it. */
    public interface Objection {
        Refusal raise(String complaint, List<String> choices);
    }

    public long runMm(Pile pile, Unit unit, Objection objection) {
        if (list.isEmpty()) {
            return pile.mm();
        }
        List<Zone> near = zonesAt(pile.mm(), Chainage.ROUNDING_MM);
        if (near.isEmpty()) {
            Equation gap = list.stream()
                    .filter(equation -> equation.backMm < pile.mm() && pile.mm() < equation.aheadMm)
                    .findFirst()
                    .orElseThrow();
            throw objection.raise(
                    "is in the gap of the station equation " + Piles.format(gap.backMm, unit) + " = "
                            + Piles.format(gap.aheadMm, unit)
                            + ", so no place has it. Correct the pile or the equation.",
                    List.of());
        }
        List<Zone> exact = zonesAt(pile.mm(), 0);
        List<Zone> meant = pile.side().isEmpty()
                ? (exact.isEmpty() ? near : exact)
                : near.stream().filter(zone -> isOn(pile.side(), zone, near)).toList();
        if (meant.size() == 1) {
            return meant.get(0).runMm(pile.mm());
        }
        List<String> choices = near.stream()
                .map(zone -> Piles.format(pile.mm(), unit) + " " + side(zone, near))
                .toList();
        throw objection.raise(
                (near.size() > 1
                                ? "is in the overlap of a station equation, so more than one place has it"
                                : "is not in that zone")
                        + ". Which side is meant? Write " + String.join(" or ", choices) + ".",
                choices);
    }

    /** The run of the pile that a request gives in {@code field}. */
    public long runMm(String field, @Nullable String label, Unit unit) {
        String text = Fields.required(field, label, "a pile, such as K225+954 or 8.03");
        String subject = field + " " + Words.quote(text) + " ";
        Pile pile = Pile.parse(text, unit).orElseThrow(() -> Refusal.invalid(field, subject + Piles.complaint(text)));
        return runMm(
                pile,
                unit,
                (complaint, choices) -> choices.isEmpty()
                        ? Refusal.invalid(field, subject + complaint)
                        : Refusal.question(
                                field,
                                subject + complaint,
                                choices.stream().map(Choice::of).toList()));
    }

    public long pileMm(long runMm) {
        return runMm - zoneOf(runMm).shiftMm;
    }

    /** The label, with its side wherever the pile alone would not do. */
    public String label(long runMm, Unit unit) {
        Zone zone = zoneOf(runMm);
        String label = Piles.format(runMm - zone.shiftMm, unit);
        List<Zone> near = list.isEmpty()
                ? List.of()
                : zonesAt(Piles.parse(label, unit).orElse(runMm - zone.shiftMm), Chainage.ROUNDING_MM);
        return near.size() > 1 ? label + " " + side(zone, near) : label;
    }

    List<Zone> zones() {
        List<Zone> zones = new ArrayList<>();
        long fromMm = Long.MIN_VALUE / 2;
        long shiftMm = 0;
        for (Equation equation : list) {
            zones.add(new Zone(zones.size() + 1, fromMm, equation.backMm, shiftMm));
            fromMm = equation.aheadMm;
            shiftMm += equation.backMm - equation.aheadMm;
        }
        zones.add(new Zone(zones.size() + 1, fromMm, Long.MAX_VALUE / 2, shiftMm));
        return zones;
    }

    private Zone zoneOf(long runMm) {
        return zones().stream()
                .filter(zone -> runMm - zone.shiftMm <= zone.toMm)
                .findFirst()
                .orElseThrow();
    }

    private List<Zone> zonesAt(long pileMm, long slackMm) {
        return zones().stream().filter(zone -> zone.holds(pileMm, slackMm)).toList();
    }

    private static boolean isOn(String side, Zone zone, List<Zone> rivals) {
        return side.startsWith("zone")
                ? side.equals("zone " + zone.number)
                : rivals.size() == 1 || side.equals(side(zone, rivals));
    }

    private static String side(Zone zone, List<Zone> rivals) {
        if (rivals.size() != 2) {
            return "zone " + zone.number;
        }
        return zone.equals(rivals.get(0)) ? "back" : "ahead";
    }
}

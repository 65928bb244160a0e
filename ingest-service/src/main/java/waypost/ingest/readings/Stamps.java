package waypost.ingest.readings;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waypost.ingest.readings.Stamp.DateOrder;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Row;
import waypost.ingest.table.Upload;

/**
 * The distinct time texts of an upload. They are given their meaning only when all have been seen, because a single
 * 4/13/2019 settles how every 4/1/2019 is to be read.
 */
final class Stamps {
    private static final int MOST_STAMPS = 600_000;

    private record Seen(
            Upload file,
            long row,
            String text,
            @Nullable Stamp monthFirst,
            @Nullable Stamp dayFirst) {
        Refusal refuse(String complaint) {
            return file.refuse(row, "time " + Words.quote(text) + " " + complaint);
        }
    }

    /** The instants that each text can mean: one as a rule, two in an hour that the clock repeats, none in one that it skips. */
    record Resolved(boolean dated, ZoneId zone, long[][] epochS) {}

    private final Map<String, Integer> idByText = new HashMap<>();
    private final List<Seen> seen = new ArrayList<>();

    int idOf(Upload file, Row row, String text) {
        Integer known = idByText.get(text);
        if (known != null) {
            return known;
        }
        var stamp = new Seen(
                file,
                row.number(),
                text,
                Stamp.parse(text, DateOrder.MONTH_FIRST).orElse(null),
                Stamp.parse(text, DateOrder.DAY_FIRST).orElse(null));
        if (stamp.monthFirst == null && stamp.dayFirst == null) {
            throw stamp.refuse("is not a time. Write it like 2019-04-01 14:00, or 14:00 for a single day.");
        }
        if (seen.size() == MOST_STAMPS) {
            throw stamp.refuse("is past the limit of " + Words.count(MOST_STAMPS, "different time")
                    + ". Send fewer days, or longer intervals.");
        }
        idByText.put(text, seen.size());
        seen.add(stamp);
        return seen.size() - 1;
    }

    Resolved resolve(ZoneId corridorZone) {
        boolean monthFirst = isMonthFirst();
        List<Stamp> stamps = seen.stream()
                .map(one -> Objects.requireNonNull(monthFirst ? one.monthFirst : one.dayFirst))
                .toList();
        boolean dated = stamps.get(0).date() != null;
        ZoneId zone = dated ? corridorZone : ZoneOffset.UTC;
        long[][] epochS = new long[stamps.size()][];
        for (int i = 0; i < epochS.length; i++) {
            Stamp stamp = stamps.get(i);
            if ((stamp.date() != null) != dated) {
                throw seen.get(i)
                        .refuse("has " + (dated ? "no" : "a") + " date, unlike " + Words.quote(seen.get(0).text)
                                + ". Give every row a date, or none.");
            }
            LocalDateTime local =
                    Objects.requireNonNullElse(stamp.date(), Clock.UNDATED).atTime(stamp.time());
            List<ZoneOffset> offsets =
                    stamp.offset() == null ? zone.getRules().getValidOffsets(local) : List.of(stamp.offset());
            epochS[i] =
                    offsets.stream().mapToLong(local::toEpochSecond).sorted().toArray();
        }
        return new Resolved(dated, zone, epochS);
    }

    private boolean isMonthFirst() {
        Optional<Seen> onlyMonthFirst =
                seen.stream().filter(one -> one.dayFirst == null).findFirst();
        Optional<Seen> onlyDayFirst =
                seen.stream().filter(one -> one.monthFirst == null).findFirst();
        if (onlyMonthFirst.isPresent() && onlyDayFirst.isPresent()) {
            throw onlyDayFirst
                    .get()
                    .refuse("has the day first, but " + Words.quote(onlyMonthFirst.get().text)
                            + " has the month first. Write all dates like 2019-04-01.");
        }
        if (onlyMonthFirst.isEmpty() && onlyDayFirst.isEmpty()) {
            for (Seen one : seen) {
                if (!Objects.equals(one.monthFirst, one.dayFirst)) {
                    throw one.refuse("could have the day or the month first. Write the dates like 2019-04-01.");
                }
            }
        }
        return onlyDayFirst.isEmpty();
    }
}

package waypost.ingest.readings;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Choice;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Upload;

/**
 * The distinct times of an upload. Texts are given their meaning only when all have been seen, because a single
 * 4/13/2019 settles how every 4/1/2019 is to be read.
 */
public final class Stamps {
    private static final int MOST_STAMPS = 600_000;
    /** A first part of four digits, or no date at all, reads the same in every order. */
    private static final Pattern MAY_DEPEND_ON_ORDER = Pattern.compile("\\D*\\d{1,2} ?[-/.／].*");

    private record Seen(
            Upload file, long row, String text, @Nullable Stamp inAnyOrder) {
        Optional<Stamp> in(DateOrder order) {
            return inAnyOrder != null ? Optional.of(inAnyOrder) : Stamp.parse(text, order);
        }

        String describe() {
            return file.place(row) + ": time " + Words.quote(text);
        }

        Refusal refuse(String complaint) {
            return Refusal.invalid(file.field(), describe() + " " + complaint);
        }
    }

    /** The instants that each time can mean: one as a rule, two in an hour that the clock repeats, none in one that it skips. */
    public record Resolved(boolean dated, ZoneId zone, long[][] epochS) {}

    private final Map<String, Integer> idByText = new HashMap<>();
    private final List<Seen> seen = new ArrayList<>();

    /** A number for the time that a row writes so. */
    public int idOf(Upload file, long row, String text) {
        Integer known = idByText.get(text);
        if (known != null) {
            return known;
        }
        Stamp fixed = MAY_DEPEND_ON_ORDER.matcher(text).matches()
                ? null
                : Stamp.parse(text, DateOrder.MDY).orElse(null);
        var stamp = new Seen(file, row, text, fixed);
        if (Stream.of(DateOrder.values()).noneMatch(order -> stamp.in(order).isPresent())) {
            throw Stamp.isNumber(text)
                    ? askUnit(stamp)
                    : stamp.refuse("is not a time. Write it like 2019-04-01 14:00, or 14:00 for a single day.");
        }
        if (seen.size() == MOST_STAMPS) {
            throw stamp.refuse("is past the limit of " + Words.count(MOST_STAMPS, "different time")
                    + ". Send fewer days, or longer intervals.");
        }
        idByText.put(text, seen.size());
        seen.add(stamp);
        return seen.size() - 1;
    }

    /** The instant, if the text is Unix time in seconds or milliseconds; else NaN. */
    public static double unixS(String text) {
        return Stamp.isNumber(text) && !text.matches("\\d{12}")
                ? Stamp.unixS(Double.parseDouble(text.replace(',', '.')))
                : Double.NaN;
    }

    /** The text's time of day, on whichever clock it is written; NaN if it has none. */
    public static double secondOfDay(String text) {
        return Stream.of(DateOrder.values())
                .flatMap(order -> Stamp.parse(text, order).stream())
                .mapToDouble(stamp -> stamp.time().toSecondOfDay())
                .findFirst()
                .orElse(Double.NaN);
    }

    /** {@code order} and {@code day}, the day of times that have none, are the planner's answers, if any. */
    public Resolved resolve(ZoneId corridorZone, @Nullable DateOrder order, @Nullable LocalDate day) {
        // Whole numbers would be a run of midnights, but are more likely seconds.
        if (seen.size() > 1 && seen.stream().allMatch(one -> one.text.matches("\\d{1,5}"))) {
            throw askUnit(seen.get(seen.size() - 1));
        }
        List<Stamp> stamps = order == null ? inTheOnlyOrder() : inOrder(order);
        boolean dated = day != null || stamps.get(0).date() != null;
        ZoneId zone = dated ? corridorZone : ZoneOffset.UTC;
        long[][] epochS = new long[stamps.size()][];
        for (int i = 0; i < epochS.length; i++) {
            Stamp stamp = stamps.get(i);
            if (day == null && (stamp.date() != null) != dated) {
                throw askDay(stamps, dated ? i : 0, dated ? 0 : i, corridorZone);
            }
            if (day == null && stamp.daysLater() > 0) {
                throw Refusal.invalid(
                        "date",
                        seen.get(i).describe()
                                + " runs past midnight, so the times need a day to count from. Set date, like 2019-04-01.");
            }
            LocalDateTime local = Objects.requireNonNullElse(stamp.date(), day == null ? Clock.UNDATED : day)
                    .plusDays(stamp.daysLater())
                    .atTime(stamp.time());
            List<ZoneOffset> offsets =
                    stamp.offset() == null ? zone.getRules().getValidOffsets(local) : List.of(stamp.offset());
            epochS[i] =
                    offsets.stream().mapToLong(local::toEpochSecond).sorted().toArray();
        }
        return new Resolved(dated, zone, epochS);
    }

    private List<Stamp> inOrder(DateOrder order) {
        return seen.stream()
                .map(one -> one.in(order)
                        .orElseThrow(() -> Refusal.invalid(
                                "dateOrder",
                                one.describe() + " is no date in the order " + Fields.names(List.of(order))
                                        + ". Choose another dateOrder.")))
                .toList();
    }

    private List<Stamp> inTheOnlyOrder() {
        Map<DateOrder, Seen> misfits = new EnumMap<>(DateOrder.class);
        Map<List<Stamp>, DateOrder> readings = new LinkedHashMap<>();
        for (DateOrder order : DateOrder.values()) {
            seen.stream()
                    .filter(one -> one.in(order).isEmpty())
                    .findFirst()
                    .ifPresentOrElse(one -> misfits.put(order, one), () -> readings.putIfAbsent(inOrder(order), order));
        }
        if (readings.isEmpty()) {
            throw Objects.requireNonNull(misfits.get(DateOrder.MDY))
                    .refuse("has the day first, but "
                            + Words.quote(Objects.requireNonNull(misfits.get(DateOrder.DMY)).text)
                            + " has the month first. Write all dates like 2019-04-01.");
        }
        if (readings.size() > 1) {
            throw askOrder(List.copyOf(readings.values()));
        }
        return readings.keySet().iterator().next();
    }

    private Refusal askOrder(List<DateOrder> orders) {
        Seen doubtful = seen.stream()
                .max(Comparator.comparingLong(
                        one -> orders.stream().map(one::in).distinct().count()))
                .orElseThrow();
        var inWords = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);
        List<Choice> choices = orders.stream()
                .map(order -> new Choice(
                        Fields.names(List.of(order)),
                        doubtful.in(order).map(Stamp::date).map(inWords::format).orElseThrow()))
                .toList();
        String cause = orders.contains(DateOrder.YMD) ? "the year first or last" : "the day or the month first";
        return Refusal.question(
                "dateOrder",
                doubtful.describe() + " could have " + cause + ". Which date is it? Set dateOrder to "
                        + choices.stream()
                                .map(choice -> choice.value() + " for " + choice.label())
                                .collect(Collectors.joining(", or "))
                        + ".",
                choices);
    }

    private Refusal askDay(List<Stamp> stamps, int undated, int dated, ZoneId zone) {
        List<Choice> days = stamps.stream()
                .flatMap(stamp -> Stream.ofNullable(stamp.date())
                        .map(date -> stamp.offset() == null
                                ? date
                                : LocalDate.ofInstant(date.atTime(stamp.time()).toInstant(stamp.offset()), zone)))
                .distinct()
                .sorted()
                .limit(10)
                .map(day -> Choice.of(day.toString()))
                .toList();
        return Refusal.question(
                "date",
                seen.get(undated).describe() + " has no date, unlike " + Words.quote(seen.get(dated).text)
                        + ". Give every row a date, or set date to the day of those that have none.",
                days);
    }

    private static Refusal askUnit(Seen stamp) {
        return Refusal.question(
                "timeUnit",
                stamp.describe() + " is a bare number. What does it count since midnight? Set timeUnit to s for"
                        + " seconds or min for minutes, or write the times like 14:00.",
                List.of(new Choice("s", "seconds"), new Choice("min", "minutes")));
    }
}

package waypost.ingest.vissim;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Choice;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.runs.Unusable;
import waypost.ingest.traffic.Intake;
import waypost.ingest.traffic.Role;
import waypost.ingest.vissim.Listing.Field;

/** What the result lists of .att files share: runs, intervals, summary rows and classes of vehicles. */
final class ResultList {
    interface RowReader {
        void read(Line line, String run, double fromS, double toS);
    }

    private static final Pattern RUN = Pattern.compile("\\d{1,9}");

    private final Listing listing;
    private final Intake intake;
    private final @Nullable Field run;
    private final Field interval;

    ResultList(Listing listing, Intake intake) {
        this.listing = listing;
        this.intake = intake;
        this.run = listing.find("SIMRUN", "SIMRUN\\NO").orElse(null);
        this.interval = listing.get("the time interval", "TIMEINT");
    }

    /** The first of these attributes for all vehicles; failing that, for the one class that is there or is chosen. */
    Field measure(String what, String... attributes) {
        List<Field> found = Stream.of(attributes)
                .flatMap(name -> listing.fields().stream()
                        .filter(field ->
                                field.name().equals(name) || field.name().startsWith(name + "(")))
                .toList();
        String chosen = intake.answers().headings().get(Role.SPEED);
        Field field = Stream.of(
                        found.stream().filter(one -> one.name().equalsIgnoreCase(chosen)),
                        found.stream().filter(ResultList::isOfAll),
                        found.stream()
                                .filter(one -> found.stream()
                                        .allMatch(other -> classOf(other).equals(classOf(one)))))
                .flatMap(candidates -> candidates)
                .findFirst()
                .orElseThrow(() -> found.isEmpty() ? listing.lacks(what) : askClass(found));
        if (!isOfAll(field)) {
            intake.collector().warn(listing.oneClassWarning(field.name()));
        }
        return field;
    }

    /** An attribute of the same vehicles as {@code measure}. */
    @Nullable
    Field beside(Field measure, String attribute) {
        return listing.find(attribute + classOf(measure)).orElse(null);
    }

    /** Passes over the rows that sum up runs (AVG, STDDEV, MIN, MAX) or intervals (Total and the like). */
    void forEachRow(RowReader reader) {
        Set<String> summaries = new LinkedHashSet<>();
        long[] rows = {0};
        String only = listing.run();
        listing.forEachRow(line -> {
            String number = run == null ? only : line.key(run);
            String span = line.text(interval);
            if (isWord(number) || isWord(span)) {
                if (summaries.size() < 8) {
                    summaries.add(Words.quote(isWord(number) ? number : span));
                }
                return;
            }
            if (run != null && !RUN.matcher(number).matches()) {
                throw line.refuse(run, "is not the number of a run.");
            }
            String[] ends = span.split("-", -1);
            if (ends.length != 2 || line.timeS(interval, ends[0]) >= line.timeS(interval, ends[1])) {
                throw line.refuse(interval, "is not an interval such as 900-1200.");
            }
            rows[0]++;
            reader.read(line, number, line.timeS(interval, ends[0]), line.timeS(interval, ends[1]));
        });
        if (!summaries.isEmpty() && rows[0] == 0) {
            throw new Unusable("it has only summary rows (" + Words.list(summaries)
                    + "), and a summary is no sample of traffic. Save the list with its single runs and intervals.");
        }
        if (!summaries.isEmpty()) {
            intake.collector()
                    .warn("Left out the summary rows of " + listing.file().fileName() + ": " + Words.list(summaries)
                            + ".");
        }
    }

    /** Summaries go by a word, in Vissim's language, or by a percentile. */
    private static boolean isWord(String text) {
        return !text.isEmpty() && (Character.isLetter(text.charAt(0)) || text.contains("%"));
    }

    private static String classOf(Field field) {
        return field.name().contains("(") ? field.name().substring(field.name().indexOf('(')) : "";
    }

    private static boolean isOfAll(Field field) {
        return List.of("", "(ALL)").contains(classOf(field));
    }

    private Refusal askClass(List<Field> found) {
        return Refusal.question(
                Role.SPEED.field(),
                listing.file().fileName() + ": it has results for several classes of vehicles, but none for all."
                        + " Add the attribute for All in Vissim, or set speedColumn to the one to use.",
                found.stream().map(field -> Choice.of(field.name())).toList());
    }
}

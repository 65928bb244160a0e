package waypost.ingest.request;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;

/** Which days a request fits its plan to, and which it holds back. A null list is left to us. */
record DayChoice(@Nullable Set<String> fit, @Nullable Set<String> test) {

    record Split(List<String> fit, List<String> test) {}

    static DayChoice of(SolveRequest request, List<String> datasetDays) {
        var choice = new DayChoice(
                known("fitDays", request.fitDays, datasetDays), known("testDays", request.testDays, datasetDays));
        List<String> both = datasetDays.stream()
                .filter(day -> names(choice.fit, day) && names(choice.test, day))
                .toList();
        if (!both.isEmpty()) {
            throw Refusal.invalid(
                    "testDays",
                    "fitDays and testDays both hold " + Words.list(both)
                            + ". A test day must be unseen: keep it in one list.");
        }
        return choice;
    }

    /** With both lists given, the other days play no part. */
    List<String> wanted(List<String> datasetDays) {
        return datasetDays.stream()
                .filter(day -> fit == null || test == null || names(fit, day) || names(test, day))
                .toList();
    }

    /** Splits the wanted days that turned out to be usable. */
    Split split(List<String> usable) {
        if (fit == null && test == null) {
            int fitCount = usable.size() < 2 ? usable.size() : usable.size() - (usable.size() + 3) / 4;
            return new Split(usable.subList(0, fitCount), usable.subList(fitCount, usable.size()));
        }
        Predicate<String> isFit = day -> fit != null ? names(fit, day) : !names(test, day);
        return new Split(
                usable.stream().filter(isFit).toList(),
                usable.stream().filter(isFit.negate()).toList());
    }

    private static boolean names(@Nullable Set<String> list, String day) {
        return list != null && list.contains(day);
    }

    private static @Nullable Set<String> known(String field, @Nullable List<String> days, List<String> datasetDays) {
        if (days == null) {
            return null;
        }
        for (String day : days) {
            if (!datasetDays.contains(String.valueOf(day))) {
                String remedy = datasetDays.isEmpty()
                        ? "Its times have no dates: leave " + field + " out."
                        : "Choose among " + Words.list(datasetDays) + ".";
                throw Refusal.invalid(
                        field,
                        field + " holds " + Words.quote(String.valueOf(day)) + ", which is no day of this dataset. "
                                + remedy);
            }
        }
        return Set.copyOf(days);
    }
}

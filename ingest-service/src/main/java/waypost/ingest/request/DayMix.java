package waypost.ingest.request;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import waypost.ingest.refusal.Words;

/** Notices weekdays and weekends in one solve. Their traffic differs, and one plan serves neither well. */
final class DayMix {
    private DayMix() {}

    static Optional<String> warning(List<String> days) {
        long weekend = days.stream()
                .filter(day -> LocalDate.parse(day).getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0)
                .count();
        return weekend == 0 || weekend == days.size()
                ? Optional.empty()
                : Optional.of("These days mix " + Words.count(days.size() - weekend, "weekday") + " with "
                        + Words.count(weekend, "weekend day") + ". Their traffic differs: make a plan for each kind.");
    }
}

package waypost.ingest.request;

import java.util.Objects;
import waypost.ingest.field.Window;
import waypost.ingest.readings.Clock;
import waypost.ingest.readings.Coverage;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;

/** The hours and the period that a request asks for, or their defaults. */
final class WindowChoice {
    private static final int DEFAULT_PERIOD_MINUTES = 10;
    private static final int LONGEST_PERIOD_MINUTES = 24 * 60;

    private WindowChoice() {}

    static Window of(SolveRequest request, Coverage data) {
        int intervalMinutes = (data.intervalS() + 59) / 60;
        int minutes =
                Objects.requireNonNullElse(request.periodMinutes, Math.max(DEFAULT_PERIOD_MINUTES, intervalMinutes));
        Fields.between("periodMinutes", minutes, 1, LONGEST_PERIOD_MINUTES);
        if (minutes < intervalMinutes) {
            throw Refusal.invalid(
                    "periodMinutes",
                    "A period of " + Words.count(minutes, "minute") + " is shorter than the data's interval of "
                            + Words.duration(data.intervalS()) + ". Choose " + intervalMinutes + " or more.");
        }
        var window = new Window(
                Fields.optional(request.from)
                        .map(text -> Clock.parseField("from", text))
                        .orElse(data.fromS()),
                Fields.optional(request.to)
                        .map(text -> Clock.parseField("to", text))
                        .orElse(data.toS()),
                minutes * 60);
        if (window.lengthS() < window.periodS()) {
            throw Refusal.invalid(
                    "periodMinutes",
                    "The hours from " + window + " hold no whole period of " + Words.count(minutes, "minute")
                            + ". Choose longer hours or a shorter period.");
        }
        return window;
    }
}

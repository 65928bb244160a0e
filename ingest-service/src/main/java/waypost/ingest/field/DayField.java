package waypost.ingest.field;

import waypost.core.problem.Sample;
import waypost.ingest.readings.Sources;

/** One day's speed, flow and true time for every period and cell, or the reason why it has none. */
public sealed interface DayField {
    record Filled(Sample sample, Sources sources) implements DayField {}

    record Holed(String reason) implements DayField {}

    /** The day has no speed at all in the window. */
    record Empty() implements DayField {}
}

package waypost.paper;

/**
 * One point of an experiment.
 *
 * @param added whether the sensors join the road's six fixed ones (M2), or are alone (M1)
 */
record Case(Traffic traffic, int periodMinutes, boolean added, Sensors sensors, int count, int noiseSeed) {
    private static final int PERIOD_MINUTES = 10;

    static Case alone(Traffic traffic, Sensors sensors, int count) {
        return new Case(traffic, PERIOD_MINUTES, false, sensors, count, traffic.noiseSeed);
    }

    static Case added(Sensors sensors, int count) {
        return new Case(Traffic.FREE, PERIOD_MINUTES, true, sensors, count, Traffic.FREE.noiseSeed);
    }

    Case withPeriod(int minutes) {
        return new Case(traffic, minutes, added, sensors, count, noiseSeed);
    }

    Case withSensors(Sensors others) {
        return new Case(traffic, periodMinutes, added, others, count, noiseSeed);
    }

    /** The same traffic, read with other noise. */
    Case redrawn() {
        return new Case(traffic, periodMinutes, added, sensors, count, -noiseSeed);
    }

    /** Its fields, for a row of a table or a file's name. */
    String join(String separator) {
        return String.join(
                separator,
                traffic.word(),
                String.valueOf(periodMinutes),
                added ? "M2" : "M1",
                sensors.name(),
                String.valueOf(count),
                String.valueOf(noiseSeed));
    }
}

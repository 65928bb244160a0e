package waypost.job.run;

/**
 * What became of a run's vehicles, the warm-up's included.
 *
 * @param notEntered those still waiting to enter when the run ended
 * @param mostWaiting the most that waited to enter at once, looking each minute
 * @param teleported those taken off the road after standing for five minutes
 * @param collisions each of which took its vehicles off the road
 * @param elapsedS the time that the run took its worker
 */
public record RunReport(
        String sumoVersion,
        int vehicles,
        int notEntered,
        int mostWaiting,
        int teleported,
        int collisions,
        double elapsedS) {}

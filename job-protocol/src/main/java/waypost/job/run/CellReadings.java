package waypost.job.run;

/** What a run measured, as [interval][cell]. A speed or a time of 0 means that no vehicle gave one. */
public record CellReadings(int[][] count, float[][] speedKmh, float[][] trueTimeS) {}

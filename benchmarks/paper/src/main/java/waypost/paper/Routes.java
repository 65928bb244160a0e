package waypost.paper;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The paper's table 4: where six sensors stand in free and in congested traffic. */
final class Routes {
    private static final Case FREE = Case.alone(Traffic.FREE, Sensors.MOBILE, 6);
    private static final Case CONGESTED = Case.alone(Traffic.CONGESTED, Sensors.MOBILE, 6);

    private final Plans plans;

    Routes(Plans plans) {
        this.plans = plans;
    }

    Table cells(Way way) {
        var table = new Table("Table 4. " + way.title + ": the cells of six sensors", "Period", "Free", "Congested");
        int[][] free = plans.cells(FREE, way);
        int[][] congested = plans.cells(CONGESTED, way);
        for (int period = 0; period < free.length; period++) {
            table.add(period + 1, list(free[period]), list(congested[period]));
        }
        return table;
    }

    /** The control shows how much of the difference is the noise's doing, and not the traffic's. */
    Table overlap() {
        var table = new Table(
                "Places that the free plan shares with another", "The other plan", Way.PRINTED.title, Way.SOLVED.title);
        table.add("congested traffic", shared(CONGESTED, Way.PRINTED), shared(CONGESTED, Way.SOLVED));
        table.add(
                "the same traffic, with other noise",
                shared(FREE.redrawn(), Way.PRINTED),
                shared(FREE.redrawn(), Way.SOLVED));
        return table;
    }

    private String shared(Case other, Way way) {
        int[][] ours = plans.cells(FREE, way);
        int[][] theirs = plans.cells(other, way);
        long shared = IntStream.range(0, ours.length)
                .flatMap(period -> IntStream.of(ours[period])
                        .filter(cell -> IntStream.of(theirs[period]).anyMatch(their -> their == cell)))
                .count();
        return shared + " of " + ours.length * FREE.count();
    }

    private static String list(int[] row) {
        return IntStream.of(row).sorted().mapToObj(String::valueOf).collect(Collectors.joining(", "));
    }
}

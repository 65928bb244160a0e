package waypost.simulator.input;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A piece of the main line on which nothing changes.
 *
 * @param rampLane whether an acceleration or a deceleration lane runs on the right, as SUMO's lane 0
 */
record Edge(int number, double fromM, double toM, int mainLanes, boolean rampLane, double speedKmh) {
    String id() {
        return "e" + number;
    }

    double lengthM() {
        return toM - fromM;
    }

    double middleM() {
        return (fromM + toM) / 2;
    }

    int lanes() {
        return laneIndex(mainLanes);
    }

    /** SUMO's index of a main lane, both counted from the right. */
    int laneIndex(int mainLane) {
        return rampLane ? mainLane + 1 : mainLane;
    }

    List<String> laneIds() {
        return IntStream.range(0, lanes()).mapToObj(lane -> id() + "_" + lane).toList();
    }
}

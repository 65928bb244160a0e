package waypost.simulator.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waypost.job.run.CellReadings;
import waypost.job.run.RunReport;
import waypost.job.run.Scenario.Blockage;
import waypost.job.run.Scenario.Fleet;
import waypost.job.run.Scenario.Lanes;
import waypost.job.run.Scenario.Limit;
import waypost.job.run.Scenario.Zone;

/** Runs the real SUMO. Cells count from 0 here, and an interval is five minutes. */
class SumoRunTest {
    private static final Duration AMPLE = Duration.ofMinutes(5);

    @TempDir
    Path folder;

    @AfterEach
    void nothingIsLeft() {
        assertThat(folder).isEmptyDirectory();
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    @Test
    void inFreeFlowEveryCellCountsTheDemandAtTheDesiredSpeeds() throws Exception {
        SumoRun.Outcome outcome = run(new ShortRoad(1800));
        CellReadings readings = outcome.readings();
        assertThat(readings.count()).hasDimensions(12, ShortRoad.CELLS);
        for (int cell = 0; cell < ShortRoad.CELLS; cell++) {
            assertThat(countOf(readings, cell)).isCloseTo(1800, withinPercentage(2));
            for (int i = 0; i < 12; i++) {
                assertThat(readings.speedKmh()[i][cell]).isBetween(85f, 115f);
                assertThat(360 / readings.trueTimeS()[i][cell])
                        .isCloseTo(readings.speedKmh()[i][cell], withinPercentage(3));
            }
        }
        RunReport report = outcome.report();
        assertThat(report.vehicles()).as("with 7 minutes of warm-up").isEqualTo(1800 + 210);
        assertThat(report.notEntered() + report.teleported()).isZero();
        assertThat(report.sumoVersion()).matches("\\d+\\.\\d+\\.\\d+");
    }

    @Test
    void aRampChangesTheCountsByItsVolume() throws Exception {
        var road = new ShortRoad(1200);
        road.addRamp(true, 520, 300);
        road.addRamp(false, 1000, 500);
        road.addRamp(true, 1300, 200);
        road.addRamp(false, 1300, 100);
        CellReadings readings = run(road).readings();
        assertThat(countOf(readings, 4) - countOf(readings, 5)).isCloseTo(300, withinPercentage(5));
        assertThat(countOf(readings, 10) - countOf(readings, 9)).isCloseTo(500, withinPercentage(5));
        assertThat(countOf(readings, 19)).isCloseTo(1200 - 300 + 500 - 200 + 100, withinPercentage(2));
    }

    @Test
    void aDropToOneLaneMakesAQueueBeforeItAndFreeFlowAfterIt() throws Exception {
        var road = new ShortRoad(2900);
        road.laneChanges.add(new Lanes(new Zone(1000, 2000), 1));
        SumoRun.Outcome outcome = run(road);
        CellReadings readings = outcome.readings();
        for (int i = 2; i < 12; i++) {
            assertThat(readings.speedKmh()[i][4]).isLessThan(50);
            assertThat(readings.speedKmh()[i][16]).isGreaterThan(75);
            // In stop and go, those that pass a loop are the faster ones.
            assertThat(readings.trueTimeS()[i][4]).isGreaterThan(1.2f * 360 / readings.speedKmh()[i][4]);
        }
        assertThat(countOf(readings, 16)).isBetween(1500, 2400);
        assertThat(outcome.report().notEntered()).isBetween(300, 2900 - countOf(readings, 16) + 338);
    }

    @Test
    void anIncidentsQueueGrowsAndClears() throws Exception {
        var road = new ShortRoad(2600);
        road.closures.add(new Blockage(new Zone(1200, 1500), 600, 1200, 1, 60.0));
        float[][] speedKmh = run(road).readings().speedKmh();
        assertThat(speedKmh[1][9]).isGreaterThan(85);
        assertThat(speedKmh[3][9]).isLessThan(50);
        assertThat(speedKmh[3][13]).isBetween(45f, 60f);
        assertThat(speedKmh[11][9]).isGreaterThan(85);
        assertThat(speedKmh[11][13]).isGreaterThan(85);
    }

    @Test
    void trucksKeepTheirDesiredSpeedButForALimit() throws Exception {
        var road = new ShortRoad(300);
        road.fleet = new Fleet(1, 120, 120, 72, 72);
        road.speedLimits.add(new Limit(new Zone(1000, 1600), 36));
        road.laneChanges.add(new Lanes(new Zone(300, 800), 3));
        CellReadings readings = run(road).readings();
        assertThat(readings.trueTimeS()[6][0]).isBetween(5f, 5.2f);
        assertThat(readings.trueTimeS()[6][13]).isBetween(10f, 10.8f);
    }

    @Test
    void aSeedRepeatsAndAnotherDiffers() throws Exception {
        var road = new ShortRoad(600);
        CellReadings first = run(road).readings();
        assertThat(run(road).readings()).usingRecursiveComparison().isEqualTo(first);
        road.seed = 2;
        assertThat(run(road).readings().count()).isNotEqualTo(first.count());
    }

    /** The service refuses a speed of 0; here it is the way to have vehicles stuck. */
    @Test
    void stuckVehiclesAreTeleportedAndCounted() throws Exception {
        var road = new ShortRoad(60);
        road.closures.add(new Blockage(new Zone(1000, 1100), 300, 3600, 0, 0.0));
        assertThat(run(road).report().teleported()).isPositive();
    }

    @Test
    void aRunTellsItsProgressAndStopsWhenAsked() {
        var road = new ShortRoad(1000);
        road.hours = 24;
        var run = new SumoRun(road.scenario());
        assertThatThrownBy(() -> run.run(folder, AMPLE, () -> run.simulatedS() > 0))
                .hasMessageContaining("stopped");
        assertThat(run.simulatedS()).isBetween(1, 12 * 3600);
    }

    @Test
    void aRunThatTakesTooLongFails() {
        var run = new SumoRun(new ShortRoad(3000).scenario());
        assertThatThrownBy(() -> run.run(folder, Duration.ZERO, () -> false))
                .isInstanceOf(RunFailure.class)
                .hasMessageContaining("over the limit");
    }

    @Test
    void aFailureOfSumoIsPassedOn() {
        var road = new ShortRoad(600);
        road.fleet = new Fleet(0, -5, -5, 80, 80);
        assertThatThrownBy(() -> run(road))
                .isInstanceOf(RunFailure.class)
                .hasMessageContainingAll("sumo ended with status 1", "Error");
    }

    private SumoRun.Outcome run(ShortRoad road) throws IOException, InterruptedException {
        return new SumoRun(road.scenario()).run(folder, AMPLE, () -> false);
    }

    private static int countOf(CellReadings readings, int cell) {
        return Arrays.stream(readings.count())
                .mapToInt(interval -> interval[cell])
                .sum();
    }
}

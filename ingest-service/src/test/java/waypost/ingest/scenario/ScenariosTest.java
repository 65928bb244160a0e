package waypost.ingest.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.Unit;
import waypost.job.run.RunReport;
import waypost.job.run.Scenario;
import waypost.job.run.Scenario.Junction;
import waypost.job.run.Scenario.Zone;

class ScenariosTest {
    private static final Chainage ROAD = new Chainage(0, 4_000_000, 100_000, Unit.KM);
    private static final Chainage PAPERS = new Chainage(225_954_000, 247_213_000, 100_000, Unit.KM);
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .build();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            lanes: null                      | lanes          | is missing
            lanes: 0                         | lanes          | is 0. Choose a value from 1 to 8
            demandVph: []                    | demandVph      | is missing
            demandVph: [900, null]           | demandVph[1]   | is missing
            demandVph: [900, -1]             | demandVph[1]   | is -1
            demandVph: [6001]                | demandVph[0]   | from 0 to 6000
            demandVph: [0, 0]                | demandVph      | no vehicle
            runs: 31                         | runs           | from 1 to 30
            warmUpMinutes: 0                 | warmUpMinutes  | from 5 to 600
            warmUpVph: 1e9                   | warmUpVph      | from 0 to 6000
            speedLimitKmh: 5                 | speedLimitKmh  | from 20 to 200
            truckShare: 10                   | truckShare     | from 0 to 1
            carSpeedKmh: {min: 90, max: 80}  | carSpeedKmh.max   | Swap
            truckSpeedKmh: {max: 80}         | truckSpeedKmh.min | is missing
            laneChanges: [{from: 1, to: 9, lanes: 1}]      | laneChanges[0].to    | is off the road
            laneChanges: [{from: 2, to: 1, lanes: 1}]      | laneChanges[0].to    | direction of travel
            laneChanges: [{from: '<x>', to: 2, lanes: 1}]  | laneChanges[0].from  | is not a pile
            laneChanges: [{from: 1, to: 2, lanes: 0}]      | laneChanges[0].lanes | from 1 to 8
            speedLimits: [{from: 1, to: 3, speedKmh: 60}, {from: 2, to: 4, speedKmh: 80}] | speedLimits[1] | overlaps speedLimits[0]
            ramps: [{pile: 1, volumeVph: [9]}]                     | ramps[0].kind      | exit or entrance
            ramps: [{kind: 'exit', pile: 1, volumeVph: [1, 2, 3]}] | ramps[0].volumeVph | has 2 hours
            ramps: [{kind: 'exit', pile: 3, volumeVph: [5, 700]}, {kind: 'exit', pile: 1, volumeVph: [400]}] | ramps[0].volumeVph | from 01:00, but only 600
            ramps: [{kind: 'exit', pile: 1, volumeVph: [9]}, {kind: 'exit', pile: 1.02, volumeVph: [9]}]     | ramps[1] | within 50 m of ramps[0]
            closures: [{from: 1, to: 2, fromTime: '02:00', toTime: '03:00'}]                 | closures[0].fromTime    | from 00:00 to 02:00
            closures: [{from: 1, to: 2, fromTime: '01:00', toTime: '00:30'}]                 | closures[0].toTime      | after it begins
            closures: [{from: 1, to: 2, fromTime: 'noon', toTime: '01:00'}]                  | closures[0].fromTime    | not a time of day
            closures: [{from: 1, to: 2, fromTime: '00:00', toTime: '01:00', lanesClosed: 0}] | closures[0].lanesClosed | speedKmh
            closures: [{from: 1, to: 3, fromTime: '00:00', toTime: '01:00'}], laneChanges: [{from: 2, to: 4, lanes: 1}] | closures[0].lanesClosed | 1 lane at K2+000
            closures: [{from: 1, to: 3, fromTime: '00:00', toTime: '01:00'}, {from: 2, to: 4, fromTime: '00:30', toTime: '02:00'}] | closures[1] | both place and time
            """)
    void nonsenseIsRefusedWithItsFieldAndAReason(String members, String field, String reason) {
        assertRefused(members, ROAD, field, reason);
    }

    @Test
    void whatIsTooLargeIsRefused() {
        var longRoad = new Chainage(0, 100_000_000, 100_000, Unit.KM);
        assertRefused("demandVph: " + Collections.nCopies(25, 9), ROAD, "demandVph", "limit of 24");
        assertRefused(
                "demandVph: " + Collections.nCopies(21, 9), longRoad, "demandVph", "21,000, over the limit of 20,000");
        assertRefused("runs: 21, demandVph: " + Collections.nCopies(10, 9), longRoad, "runs", "limit of 200,000");
        assertRefused("demandVph: " + Collections.nCopies(10, 5000), longRoad, "demandVph", "limit of 5,000,000");
        assertRefused("lanes: 8, demandVph: " + Collections.nCopies(24, 24000), ROAD, "demandVph", "limit of 500,000");
    }

    @Test
    void pilesBecomeDistancesInTheDirectionOfTravel() throws JsonProcessingException {
        var falling = new Chainage(Unit.MI.toMm(10), Unit.MI.toMm(8), 100_000, Unit.MI);
        SimulationSettings settings = settings(
                "laneChanges: [{from: 9, to: 8, lanes: 1}], ramps: [{kind: 'entrance', pile: 8.5, volumeVph: [70]},"
                        + " {kind: 'exit', pile: 9.5, volumeVph: [10, 20], warmUpVph: 5}]",
                falling);
        Scenario scenario = Scenarios.of(settings, falling, 1);
        assertThat(scenario.cellBordersM()).hasSize(33).startsWith(0.0, 100.0).endsWith(3100.0, 3218.688);
        assertThat(scenario.laneChanges().get(0).zone()).isEqualTo(new Zone(1609.344, 3218.688));
        assertThat(scenario.demandVph()).containsExactly(900.0, 900.0, 1000.0);
        assertThat(scenario.ramps())
                .containsExactly(
                        new Junction(true, 804.672, List.of(5.0, 10.0, 20.0)),
                        new Junction(false, 2414.016, List.of(70.0, 70.0, 70.0)));
    }

    @Test
    void moreRunsBeginWithTheSameSeedsAndTheNextSeedSharesNone() throws JsonProcessingException {
        List<Integer> five = settings("runs: 5", ROAD).runSeeds();
        assertThat(five)
                .doesNotHaveDuplicates()
                .containsAll(settings("runs: 2", ROAD).runSeeds());
        assertThat(settings("runs: 5, seed: 2", ROAD).runSeeds()).doesNotContainAnyElementsOf(five);
    }

    @Test
    void thePapersCaseHasItsRampsOnItsOwnRoadOnly() {
        List<SimulationPreset> presets = SimulationPreset.listFor(PAPERS);
        Scenario congested = Scenarios.of(presets.get(1).settings(), PAPERS, 1);
        assertThat(presets.get(0).settings().demandVph()).containsExactly(2520.0, 2678.0, 2625.0, 2436.0, 1837.0);
        assertThat(congested.demandVph()).startsWith(3180.0, 3780.0);
        assertThat(congested.ramps()).extracting(Junction::atM).containsExactly(8286.0, 8786.0, 17296.0, 17586.0);
        assertThat(SimulationPreset.listFor(ROAD)).allSatisfy(preset -> {
            assertThat(Scenarios.of(preset.settings(), ROAD, 1).ramps()).isEmpty();
            assertThat(preset.description()).contains("Without its ramps");
        });
    }

    @Test
    void vehiclesThatWaitedOrWereTeleportedAreNeverHidden() {
        var calm = new RunReport("1.15.0", 1000, 0, 3, 0, 0, 1);
        assertThat(RunWarnings.list(List.of(calm))).isEmpty();
        assertThat(RunWarnings.list(List.of(calm, new RunReport("1.15.0", 1000, 1, 250, 2, 1, 1))))
                .satisfiesExactly(
                        one -> assertThat(one).startsWith("1 of 2,000 vehicles over 2 runs could not enter"),
                        one -> assertThat(one).startsWith("Up to 250 vehicles"),
                        one -> assertThat(one).contains("teleported 2 vehicles"),
                        one -> assertThat(one).contains("1 collision over"));
    }

    private static void assertRefused(String members, Chainage road, String field, String reason) {
        assertThatThrownBy(() -> Scenarios.check(settings(members, road), road))
                .hasMessageContaining(reason)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.field()).isEqualTo(field));
    }

    /** A member that is given again replaces the first. */
    private static SimulationSettings settings(String members, Chainage road) throws JsonProcessingException {
        return SimulationSettings.of(
                JSON.readValue("{lanes: 2, demandVph: [900, 1000], " + members + "}", SimulationRequest.class), road);
    }
}

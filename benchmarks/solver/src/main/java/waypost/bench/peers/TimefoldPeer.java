package waypost.bench.peers;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.time.Duration;

/** Timefold Solver: simulated annealing with an incremental score and custom moves that keep the plan legal. */
final class TimefoldPeer {
    /** A multiple of a typical move's change in cost. */
    private static final double FIRST_HEAT = 1;

    private TimefoldPeer() {}

    static void run(Objective objective, long seed, Finds finds) {
        long temperature = Math.max(1, Schedule.toScore(FIRST_HEAT * objective.typicalChange()));
        LocalSearchPhaseConfig search = new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(StayMoves.class))
                .withAcceptorConfig(new LocalSearchAcceptorConfig()
                        .withSimulatedAnnealingStartingTemperature(String.valueOf(temperature)))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
        SolverConfig config = new SolverConfig()
                .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
                .withRandomSeed(seed)
                .withSolutionClass(Schedule.class)
                .withEntityClasses(Schedule.Placement.class)
                .withScoreDirectorFactory(
                        new ScoreDirectorFactoryConfig().withIncrementalScoreCalculatorClass(ScheduleScore.class))
                .withPhases(search)
                .withTerminationSpentLimit(Duration.ofMillis(Math.max(1, (long) (1000 * finds.leftS()))));
        Solver<Schedule> solver = SolverFactory.<Schedule>create(config).buildSolver();
        solver.addEventListener(event -> finds.offer(event.getNewBestSolution().toRows(), (double)
                -event.getNewBestSolution().score.score()));
        solver.solve(new Schedule(objective));
    }
}

package waypost.paper;

import waypost.core.solve.SolverName;

/** How a plan is found and judged. Every plan is fitted to the first run, with one draw of the noise. */
enum Way {
    PRINTED("As printed", SolverName.PAPER),
    SOLVED("Solved well", SolverName.ROUTES),
    /** The plan of {@link #SOLVED}, on the other runs and with the noise priced in. */
    FRESH("On fresh runs", SolverName.ROUTES);

    final String title;
    final SolverName solver;

    Way(String title, SolverName solver) {
        this.title = title;
        this.solver = solver;
    }
}

package waypost.core.solve;

import waypost.core.plan.Plan;

/** Watches a search and may end it. Any of the search's threads may call it. */
public interface SolveMonitor {
    SolveMonitor NONE = new SolveMonitor() {
        @Override
        public void improved(Plan best) {}

        @Override
        public boolean shouldStop() {
            return false;
        }
    };

    /** A legal, fully scored plan: the first early on, then at most about ten a second. Calls never overlap. */
    void improved(Plan best);

    /** Polled often, so keep it cheap. Once it is true, the search returns its best plan so far. */
    boolean shouldStop();
}

package waypost.core.solve;

/** One thread's search for better plans, which it offers to the incumbent. */
interface Annealer {
    /** Cools once. */
    void reheat();

    /** The next reheat starts from these sorted rows, which keep the step window, if they keep the other rules too. */
    void restartFrom(int[][] rows);
}

package waypost.core.solve;

import waypost.core.plan.Plan;

/** A plan, and beside it the best layout found for the same sensors parked. */
public record PlanPair(Plan plan, Plan parked) {}

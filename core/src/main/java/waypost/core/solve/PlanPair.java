package waypost.core.solve;

import waypost.core.plan.Plan;
import waypost.core.score.Ranges;

/** A plan, the best layout found for the same sensors parked, and the ranges that scale both objectives. */
public record PlanPair(Plan plan, Plan parked, Ranges ranges) {}

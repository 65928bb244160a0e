package waypost.core.plan;

/**
 * The first place where a plan breaks a rule. Period and sensor count from 0, the cell from 1. For {@code SHAPE}
 * they are the first missing or surplus period and sensor, and the cell is 0. For {@code PINNED_CELL} the cell is the
 * pinned one, and the sensor is the one that leaves it, or else the nearest.
 */
public record Violation(Rule rule, int period, int sensor, int cell) {}

/**
 * The model: problems, plans, their scores and the solvers.
 *
 * <p>Only the few classes that docs/compatibility.md lists are promised to other programs. Every other class is
 * internal: if it is public, that is only for Waypost's other packages and modules.
 */
package waypost.core;

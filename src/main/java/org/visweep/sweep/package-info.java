/**
 * Solves a job's missing runs as Spark tasks, wherever Spark runs, and keeps its folder consistent
 * through crashes and edits. Uses {@code results}, {@code job} and the packages below them.
 */
package org.visweep.sweep;

/**
 * Several results folders as one table, and the dated folders of a schedule. Uses {@code results}.
 */
package org.visweep.results.history;

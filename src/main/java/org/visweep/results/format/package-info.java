/**
 * The columns of a run, as Parquet and as JSON, and the files of an export. Uses {@code job} and
 * the packages below it.
 */
package org.visweep.results.format;

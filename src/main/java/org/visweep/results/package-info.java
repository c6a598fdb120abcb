/**
 * The folder that holds the two tables: its segments, its lock and its recovery, through Hadoop's
 * file system API. Uses {@code results.format} and the packages below it.
 */
package org.visweep.results;

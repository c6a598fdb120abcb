/**
 * The folder that holds the two tables: their Parquet files, the lock, recovery from crashes, and
 * folders of many nights. Uses Hadoop's file system API, {@code job} and the packages below it.
 */
package org.visweep.results;

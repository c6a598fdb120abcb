/**
 * Finds a job's files, and decodes them however they were saved. Uses {@code input} and {@code
 * input.yaml}.
 */
package org.visweep.input.file;

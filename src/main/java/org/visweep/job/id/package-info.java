/**
 * Makes the ids of configurations and runs, and finds a configuration by its id. Uses nothing of a
 * job but hashes.
 */
package org.visweep.job.id;

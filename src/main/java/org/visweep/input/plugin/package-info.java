/** Finds users' Java classes, and hashes their code for run ids. Uses {@code input}. */
package org.visweep.input.plugin;

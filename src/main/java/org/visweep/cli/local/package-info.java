/**
 * The commands that never start Spark. Uses {@code cli.console}, and any package outside {@code
 * cli}.
 */
package org.visweep.cli.local;

/** Reads YAML as people really type and paste it, and writes it back. Uses {@code input}. */
package org.visweep.input.yaml;

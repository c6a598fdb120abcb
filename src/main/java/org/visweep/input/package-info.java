/**
 * Finds and decodes users' files and plug-ins, reads YAML into nodes that know their place, and
 * makes the errors and warnings that point there. Uses nothing else of visweep.
 */
package org.visweep.input;

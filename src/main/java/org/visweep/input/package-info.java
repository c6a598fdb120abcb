/**
 * Users' text as nodes that know their place, and the errors and warnings that point into it. Uses
 * nothing else of visweep.
 */
package org.visweep.input;

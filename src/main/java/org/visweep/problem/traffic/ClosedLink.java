package org.visweep.problem.traffic;

import org.visweep.input.Place;

/** A link that no route takes, because of the capacity or the time at that {@code place}. */
record ClosedLink(long from, long to, Place place) {}

package org.visweep.problem.traffic;

import org.visweep.input.Place;

/** The positive flow that travels from one zone to another, and where the trips file says so. */
record Demand(long origin, long destination, double flow, Place place) {}

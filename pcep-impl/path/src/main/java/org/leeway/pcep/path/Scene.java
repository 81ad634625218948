package org.leeway.pcep.path;

/** What all searches for one request, or one group, share. */
record Scene(Network network, Outage outage, Igp igp, Budget budget) {
}

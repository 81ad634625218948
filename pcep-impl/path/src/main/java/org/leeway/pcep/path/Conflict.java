package org.leeway.pcep.path;

/** A resource that a rival uses too, which counts against a criterion of its owner. */
record Conflict(Member owner, Criterion criterion, Member rival, Resource resource) {
}

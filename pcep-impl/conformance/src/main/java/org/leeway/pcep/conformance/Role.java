package org.leeway.pcep.conformance;

/** The role of the implementation under test. The tester plays the other one. */
public enum Role {
    PCE, PCC
}

package org.leeway.pcep.conformance;

import java.util.Optional;
import java.util.function.Predicate;

/** A precondition of a case, on the peer's Open or on what the tester was told. */
enum Need {
    STATEFUL("the peer is not stateful", facts -> facts.offer.stateful()),
    UPDATE("the peer does not offer LSP updates", facts -> facts.offer.sets(Offer.UPDATE)),
    INITIATE("the peer does not offer PCE-initiated LSPs", facts -> facts.offer.sets(Offer.INITIATE)),
    RELAX("the peer does not set RELAX", facts -> facts.offer.sets(Offer.RELAX)),
    NO_RELAX("the peer sets RELAX", facts -> !facts.offer.sets(Offer.RELAX)),
    DOWN("the peer does not set DOWN", facts -> facts.offer.sets(facts.lab.downCapabilityMask())),
    NO_DOWN("the peer sets DOWN", facts -> !facts.offer.sets(facts.lab.downCapabilityMask())),
    PST_CAPABILITY("the peer sends no PATH-SETUP-TYPE-CAPABILITY, so it may not know RFC 8408",
        facts -> facts.offer.setupTypes().isPresent()),
    RSVP("the peer does not offer RSVP-TE", facts -> facts.offer.supports(SetupType.RSVP)),
    SR("the peer does not offer segment routing", facts -> facts.offer.supports(SetupType.SR)),
    END_POINTS("needs --source and --destination, two routers in the PCE's topology",
        facts -> facts.lab.source.isPresent() && facts.lab.destination.isPresent()),
    UNREACHABLE("needs --unreachable-label for SR, or --unreachable-hop for RSVP-TE",
        facts -> facts.setupType == SetupType.SR ? facts.lab.unreachableLabel.isPresent()
            : facts.lab.unreachableHop.isPresent()),
    BINDING_LABEL("needs --binding-label", facts -> facts.lab.bindingLabel.isPresent()),
    SBFD_EXHAUSTED("needs --sbfd-exhausted", facts -> facts.lab.sbfdExhausted),
    PCE_INITIATES("needs --pce-initiates", facts -> facts.lab.pceInitiates),
    PCC_REQUESTS("needs --pcc-requests", facts -> facts.lab.pccRequests);

    /** What a need is judged on. */
    record Facts(Offer offer, Lab lab, SetupType setupType) {
    }

    private final String reason;
    private final Predicate<Facts> test;

    Need(String reason, Predicate<Facts> test) {
        this.reason = reason;
        this.test = test;
    }

    Optional<String> unmet(Facts facts) {
        return test.test(facts) ? Optional.empty() : Optional.of(reason);
    }
}

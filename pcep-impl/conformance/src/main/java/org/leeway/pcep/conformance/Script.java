package org.leeway.pcep.conformance;

import java.util.List;
import java.util.Optional;

/**
 * What the tester does in one session.
 *
 * @param needs what must hold for the script to apply
 * @param relax whether the tester's Open sets RELAX
 * @param down whether the tester's Open sets DOWN
 * @param setupType the path setup type to start with; if empty, the best that the peer offers
 * @param steps the exchange
 */
record Script(List<Need> needs, boolean relax, boolean down, Optional<SetupType> setupType, List<Step> steps) {
    SetupType setupTypeFor(Offer offer) {
        return setupType.orElse(offer.supports(SetupType.SR) ? SetupType.SR : SetupType.RSVP);
    }

    /** Why the script does not apply to this peer, if it does not. */
    Optional<String> obstacle(Offer offer, Lab lab) {
        final var facts = new Need.Facts(offer, lab, setupTypeFor(offer));
        return needs.stream().flatMap(need -> need.unmet(facts).stream()).findFirst();
    }
}

package org.leeway.pcep.mdsal.intent;

import java.util.Optional;
import org.leeway.pcep.pce.request.Intent;

/** What the datastore holds for one key. */
record Stored(Optional<Intent> intent, boolean withdrawn) {
    static final Stored NOTHING = new Stored(Optional.empty(), false);

    Stored withIntent(final Optional<Intent> value) {
        return new Stored(value, withdrawn);
    }

    Stored withWithdrawn(final boolean value) {
        return new Stored(intent, value);
    }
}

package org.leeway.pcep.mdsal.intent;

import org.leeway.pcep.pce.request.Intent;
import org.leeway.pcep.pce.request.LspKey;

/** Hears what others have stored. */
public interface IntentReports {
    void intentWritten(Intent intent);

    void intentRemoved(LspKey key);

    void withdrawalFound(LspKey key);
}

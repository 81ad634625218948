package org.leeway.pcep.api.route;

/** An entry of a recorded route (RFC 3209 section 4.4.1). Later releases may add kinds. */
public sealed interface RroSubobject permits RecordedAddress, RecordedInterface, RecordedLabel, SrHop,
        UnknownSubobject {
}

package org.leeway.pcep.pce.internal;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import org.leeway.pcep.api.constraint.Requirement;
import org.leeway.pcep.api.object.Ero;

/** One instance for equal parts of LSPs. */
final class Shared {
    final Memo<Optional<InetAddress>, Optional<InetAddress>> addresses = Memo.sharing();
    final Memo<Ero, Ero> eros = Memo.sharing();
    final Memo<List<Asked>, List<Asked>> wishes = Memo.sharing();
    final Memo<List<Requirement>, List<Requirement>> requirements = Memo.sharing();

    InetAddress address(final InetAddress address) {
        return addresses.of(Optional.of(address)).orElseThrow();
    }
}

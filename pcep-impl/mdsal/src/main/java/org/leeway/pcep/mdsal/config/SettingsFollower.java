package org.leeway.pcep.mdsal.config;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.mdsal.model.KeyFiles;
import org.leeway.pcep.mdsal.model.SettingsReader;
import org.leeway.pcep.pce.config.PceConfig;
import org.leeway.pcep.session.transport.PcepServer;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeCandidateNode;

/** Puts each version of the {@code pcep} container in force, before its writer hears that it is committed. */
public final class SettingsFollower extends LatestVersion {
    private final Consumer<PceConfig> pce;
    private final PcepServer server;
    private final Listening listening;

    /**
     * Makes a follower.
     *
     * @param thread that of {@code listening}
     */
    public SettingsFollower(final Executor thread, final Consumer<PceConfig> pce, final PcepServer server,
            final Listening listening) {
        super(thread);
        this.pce = pce;
        this.server = server;
        this.listening = listening;
    }

    @Override
    public void check(final DataTreeCandidateNode change) {
        // A port that was busy already must not stand in the way of other edits.
        final var address = SettingsReader.listen(change.dataAfter());
        if (!address.equals(SettingsReader.listen(change.dataBefore()))) {
            listening.check(address);
        }
    }

    @Override
    void apply(final @Nullable NormalizedNode version) {
        try {
            final var settings = SettingsReader.read(version, KeyFiles.ofKaraf());
            server.reconfigure(settings::session, settings.admission());
            pce.accept(settings.pce());
            listening.want(settings.listen(), settings.faults());
        } catch (IllegalArgumentException e) {
            listening.refuse(String.valueOf(e.getMessage()));
            throw e;
        }
    }
}

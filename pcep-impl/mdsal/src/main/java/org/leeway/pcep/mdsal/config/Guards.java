package org.leeway.pcep.mdsal.config;

import java.util.List;
import java.util.function.Consumer;
import org.leeway.pcep.mdsal.model.KeyFiles;
import org.leeway.pcep.mdsal.model.RequestNodes;
import org.leeway.pcep.mdsal.model.SettingsReader;
import org.leeway.pcep.mdsal.model.TopologyReader;
import org.leeway.pcep.mdsal.tree.Changes;
import org.leeway.pcep.mdsal.tree.Data;
import org.leeway.pcep.mdsal.tree.Paths;
import org.leeway.pcep.mdsal.tree.YangModule;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeCandidateNode;

/** The guards of Leeway's four containers. In a cluster every member needs them, whether it serves or not. */
public record Guards(Guard settings, Guard ted, Guard intents, Guard withdrawals) implements AutoCloseable {
    public static Guards register(final DOMDataBroker broker) {
        return new Guards(
            new Guard(broker, Paths.SETTINGS, change -> SettingsReader.check(change.dataAfter(), KeyFiles.ofKaraf())),
            new Guard(broker, Paths.TED, TopologyReader::check),
            new Guard(broker, Paths.INTENTS, eachWritten("intent", RequestNodes::intent)),
            new Guard(broker, Paths.WITHDRAWALS, eachWritten("withdrawal", RequestNodes::storedKey)));
    }

    @Override
    public void close() {
        List.of(settings, ted, intents, withdrawals).forEach(Guard::close);
    }

    private static Consumer<DataTreeCandidateNode> eachWritten(final String list, final Consumer<Data> check) {
        return change -> Changes.written(Changes.of(change, YangModule.PCEP.id(list)))
            .forEach(entry -> check.accept(Data.of(YangModule.PCEP, entry)));
    }
}

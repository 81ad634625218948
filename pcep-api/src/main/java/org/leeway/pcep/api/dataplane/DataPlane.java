package org.leeway.pcep.api.dataplane;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** The forwarding plane of one router. Its PCC calls it from one thread, and no call may block. */
public interface DataPlane {
    /** What has changed, and so which LSPs are worth checking again. */
    enum Change {
        /** A label, a hop or an S-BFD session has become available, by a transaction or otherwise. */
        RESOURCE_GAINED,
        /** Something that an installed LSP may rely on has gone, and something else may have come. */
        RESOURCE_LOST
    }

    /**
     * Changes that take effect together or not at all, because one bad request can void a whole message (RFC 9604
     * section 5). Each call sees the changes made before it.
     */
    interface Transaction extends AutoCloseable {
        /** Returns every reason why an LSP cannot be installed. What the same PLSP-ID holds now counts as free. */
        List<Failure> check(LspSetup setup);

        /** Installs an LSP that passes the check, in place of any with its PLSP-ID, and returns its binding label. */
        OptionalInt install(LspSetup setup);

        /** Removes an LSP and frees all that it holds. */
        void release(int plspId);

        /** Makes the changes take effect. */
        void commit();

        /** Discards the changes, unless they were committed. */
        @Override
        void close();
    }

    /** Starts a transaction. The PCC closes it before it starts the next. */
    Transaction begin();

    /** Names whom to tell, from any thread, when a check may give another answer than before. */
    void onChange(Consumer<Change> listener);
}

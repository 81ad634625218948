package org.leeway.pcep.pcc;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.leeway.pcep.api.dataplane.Binding;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.tlv.DownCause;

/**
 * What an LSP is meant to be now: its configuration, as the PCE has changed it.
 *
 * @param path the intended path
 * @param binding the binding label that was asked for
 * @param objects the attributes and associations from the PCE, with its P flag, and with I where either side ignored
 *     one; a configured constraint that has no counterpart here still stands
 * @param color the color, if it has one
 * @param acceptDown the failures for which the PCE wants it held down
 * @param administrative whether it is meant to be up
 * @param origin who set these
 */
public record Parameters(Ero path, Binding binding, List<PcepObject> objects, OptionalLong color,
        Set<DownCause> acceptDown, boolean administrative, Origin origin) {
    /** Who set an LSP's parameters. */
    public enum Origin {
        /** The operator, or a reply to the PCC's own request. */
        LOCAL,
        /** The PCE, under the present delegation. Its P flags override the configured ones. */
        PCE,
        /** A PCE, under a session or delegation that has ended. The configured P flags count again. */
        FORMER_PCE
    }

    public Parameters {
        objects = List.copyOf(objects);
        acceptDown = Set.copyOf(acceptDown);
    }

    static Parameters of(LocalLsp configured) {
        return new Parameters(configured.path(), configured.binding(), List.of(), configured.color(), Set.of(), true,
            Origin.LOCAL);
    }

    Parameters withPath(Ero value) {
        return new Parameters(value, binding, objects, color, acceptDown, administrative, origin);
    }

    Parameters withBinding(Binding value) {
        return new Parameters(path, value, objects, color, acceptDown, administrative, origin);
    }

    Parameters withObjects(List<PcepObject> value) {
        return new Parameters(path, binding, value, color, acceptDown, administrative, origin);
    }

    /** Returns these parameters as they stand once the delegation under which they were set has ended. */
    Parameters lapsed() {
        return origin != Origin.PCE ? this
            : new Parameters(path, binding, objects, color, acceptDown, administrative, Origin.FORMER_PCE);
    }
}

package org.leeway.pcep.api.dataplane;

import java.net.InetAddress;
import java.util.List;
import org.leeway.pcep.api.object.Ero;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.tlv.PathSetupType;

/**
 * What a PCC asks its data plane to install.
 *
 * @param plspId the LSP's key for as long as it exists
 * @param name the symbolic path name, which may be a PCE's text
 * @param setupType how the path is set up
 * @param destination the tail end; the unspecified address if the PCE named none
 * @param path a well-formed path of that setup type; if it is empty the LSP is down, and holds only its binding
 * @param binding the label that leads into the LSP
 * @param attributes the constraints to honor
 */
public record LspSetup(int plspId, String name, PathSetupType setupType, InetAddress destination, Ero path,
        Binding binding, List<PcepObject> attributes) {
    public LspSetup {
        attributes = List.copyOf(attributes);
    }
}

package org.leeway.pcep.session.impl;

import java.util.Locale;
import org.leeway.pcep.api.message.Close;
import org.leeway.pcep.api.message.Keepalive;
import org.leeway.pcep.api.message.Open;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.api.message.PcNtf;
import org.leeway.pcep.api.message.PcRep;
import org.leeway.pcep.api.message.PcReq;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.message.StartTls;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.UnknownObject;

/** Messages and objects in words, for the causes of errors. */
final class Names {
    private Names() {
    }

    static String of(int messageType) {
        return switch (messageType) {
            case Open.TYPE -> "an Open";
            case Keepalive.TYPE -> "a Keepalive";
            case PcReq.TYPE -> "a PCReq";
            case PcRep.TYPE -> "a PCRep";
            case PcNtf.TYPE -> "a PCNtf";
            case PcErr.TYPE -> "a PCErr";
            case Close.TYPE -> "a Close";
            case PcRpt.TYPE -> "a PCRpt";
            case PcUpd.TYPE -> "a PCUpd";
            case PcInitiate.TYPE -> "a PCInitiate";
            case StartTls.TYPE -> "a StartTLS";
            default -> "a message of type " + messageType;
        };
    }

    static String of(PcepObject object) {
        if (object instanceof UnknownObject) {
            return "the object of class " + object.objectClass() + " and type " + object.objectType();
        }
        return object instanceof MetricObject metric ? "the METRIC object for " + metric.type()
            : "the " + object.getClass().getSimpleName().replace("Object", "").replaceAll("(?<=.)(?=[A-Z])", "-")
                .toUpperCase(Locale.ROOT) + " object";
    }
}

package org.leeway.pcep.mdsal.trace;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.api.message.Close;
import org.leeway.pcep.api.message.Keepalive;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.message.Open;
import org.leeway.pcep.api.message.PcErr;
import org.leeway.pcep.api.message.PcInitiate;
import org.leeway.pcep.api.message.PcNtf;
import org.leeway.pcep.api.message.PcRep;
import org.leeway.pcep.api.message.PcReq;
import org.leeway.pcep.api.message.PcRpt;
import org.leeway.pcep.api.message.PcUpd;
import org.leeway.pcep.api.message.StartTls;
import org.leeway.pcep.api.message.UnknownMessage;
import org.leeway.pcep.api.object.LspObject;
import org.leeway.pcep.api.object.LspaObject;
import org.leeway.pcep.api.object.ObjectFlags;
import org.leeway.pcep.api.object.PcepError;
import org.leeway.pcep.api.object.PcepObject;
import org.leeway.pcep.api.object.RpObject;
import org.leeway.pcep.api.object.SrpObject;
import org.leeway.pcep.api.route.SidKind;
import org.leeway.pcep.api.route.SrHop;
import org.leeway.pcep.api.tlv.LspErrorCodeTlv;
import org.leeway.pcep.api.tlv.PathBindingTlv;
import org.leeway.pcep.api.tlv.SrPolicyCapabilityTlv;
import org.leeway.pcep.api.tlv.StatefulCapabilityTlv;
import org.leeway.pcep.codec.Fault;
import org.leeway.pcep.mdsal.tree.Values;

/**
 * A message for people: its name, then a line for each object. The fields are read from the records of the message
 * model, so that one added there cannot be forgotten here.
 */
final class MessageText {
    static final int MAX_LENGTH = 8192;

    private static final String CUT = " ... (cut)";
    private static final Map<Integer, String> NAMES = Map.ofEntries(Map.entry(Open.TYPE, "Open"),
        Map.entry(Keepalive.TYPE, "Keepalive"), Map.entry(PcReq.TYPE, "PCReq"), Map.entry(PcRep.TYPE, "PCRep"),
        Map.entry(PcNtf.TYPE, "PCNtf"), Map.entry(PcErr.TYPE, "PCErr"), Map.entry(Close.TYPE, "Close"),
        Map.entry(PcRpt.TYPE, "PCRpt"), Map.entry(PcUpd.TYPE, "PCUpd"), Map.entry(PcInitiate.TYPE, "PCInitiate"),
        Map.entry(StartTls.TYPE, "StartTLS"));

    private MessageText() {
    }

    static String of(final Message message) {
        final var text = new StringBuilder(name(message.type()));
        if (message instanceof UnknownMessage unknown) {
            text.append("\nbody=").append(unknown.body());
        }
        for (var object : message.objects()) {
            if (text.length() > MAX_LENGTH) {
                break;
            }
            text.append('\n').append(line(object));
        }
        return cut(text.toString());
    }

    static String of(final Fault fault) {
        return cut(name(fault.messageType()) + ", malformed\n" + safe(fault.cause())
            + fault.errors().stream().map(error -> "\nerror=" + error).collect(Collectors.joining()));
    }

    private static String name(final int type) {
        return NAMES.getOrDefault(type, "Message of type " + type);
    }

    private static String line(final PcepObject object) {
        final var flags = switch (object.flags()) {
            case REQUIRED -> " [P]";
            case IGNORED -> " [I]";
            case REQUIRED_AND_IGNORED -> " [P,I]";
            default -> "";
        };
        return (title(object) + flags + " " + fields(object)).strip();
    }

    private static String fields(final Object node) {
        final var words = new StringJoiner(" ");
        final var components = node.getClass().getRecordComponents();
        for (var component : components) {
            final var value = read(component, node);
            final var name = hyphenate(component.getName());
            if (value == null || value instanceof ObjectFlags || Boolean.FALSE.equals(value)) {
                continue;
            }
            if (value instanceof Boolean) {
                words.add(name);
            } else if ("bits".equals(name)) {
                words.add("flags=0x" + Integer.toHexString((Integer) value) + flagNames(node));
            } else if (value instanceof List<?> parts && name.matches("tlvs|sub-tlvs|subobjects")) {
                parts.forEach(part -> words.add(text(part)));
            } else if (node instanceof LspaObject && name.matches("(ex|in)clude.*")) {
                words.add(name + "=0x" + Integer.toHexString((Integer) value));
            } else {
                words.add(components.length == 1 ? text(value) : name + "=" + text(value));
            }
        }
        if (node instanceof LspErrorCodeTlv code) {
            words.add(code.name());
        } else if (node instanceof PathBindingTlv binding) {
            binding.label().ifPresent(label -> words.add("label=" + label));
        }
        return words.toString();
    }

    private static String text(final Object value) {
        if (value instanceof SrHop hop && hop.sidKind() == SidKind.LABEL && hop.nai() == null && !hop.loose()) {
            return Long.toString(hop.sid());
        } else if (value instanceof Record && !(value instanceof PcepError)) {
            return title(value) + "(" + fields(value) + ")";
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(MessageText::text).collect(Collectors.joining(","));
        } else if (value instanceof InetAddress address) {
            return Values.address(address);
        } else if (value instanceof Enum<?> constant) {
            return Values.name(constant);
        } else if (value instanceof Float number && Float.isFinite(number)) {
            return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
        }
        return value instanceof String string ? '"' + safe(string) + '"' : value.toString();
    }

    private static String flagNames(final Object node) {
        final String names;
        if (node instanceof LspObject lsp) {
            names = set(lsp.delegate(), "delegate") + set(lsp.sync(), "sync") + set(lsp.remove(), "remove")
                + set(lsp.administrative(), "administrative") + set(lsp.create(), "create")
                + ",operational=" + Values.name(lsp.operational());
        } else if (node instanceof SrpObject srp) {
            names = set(srp.remove(), "remove");
        } else if (node instanceof RpObject rp) {
            names = set(rp.reoptimization(), "reoptimization") + set(rp.bidirectional(), "bidirectional")
                + set(rp.loose(), "loose") + set(rp.supplyObjectiveFunction(), "supply-objective-function");
        } else if (node instanceof LspaObject lspa) {
            names = set(lspa.localProtection(), "local-protection");
        } else if (node instanceof StatefulCapabilityTlv offer) {
            names = set(offer.update(), "update") + set(offer.instantiation(), "instantiation")
                + set(offer.relax(), "relax");
        } else {
            names = set(node instanceof SrPolicyCapabilityTlv offer && offer.stateless(), "stateless");
        }
        return names.isEmpty() ? "" : "<" + names.substring(1) + ">";
    }

    private static String set(final boolean flag, final String name) {
        return flag ? "," + name : "";
    }

    private static String title(final Object node) {
        return hyphenate(node.getClass().getSimpleName().replaceAll("(?<!^Unknown)(Object|Tlv)$", ""))
            .toUpperCase(Locale.ROOT);
    }

    private static String hyphenate(final String camelCase) {
        return camelCase.replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }

    private static String safe(final String text) {
        return Values.text(Printable.of(text));
    }

    private static String cut(final String text) {
        if (text.length() <= MAX_LENGTH) {
            return text;
        }
        final int end = MAX_LENGTH - CUT.length();
        return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + CUT;
    }

    private static @Nullable Object read(final RecordComponent component, final Object node) {
        try {
            return component.getAccessor().invoke(node);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the records of the message model are public", e);
        }
    }
}

package org.leeway.pcep.conformance;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Something that a case can ask about a message. It has no value if absent, and several if repeated. */
record Field(String name, BiFunction<Message, Lab, Stream<? extends Number>> reader) {
    private static final int SYMBOLIC_PATH_NAME = 17;
    private static final int LSP_ERROR_CODE = 20;
    private static final int PATH_SETUP_TYPE = 28;
    private static final int TE_PATH_BINDING = 55;
    /** All but LSP-Remove (RFC 8281) and LSP Control Request (RFC 8741). */
    private static final long UNASSIGNED_SRP_FLAGS = 0xfffffffcL;

    private static final Map<String, Field> FIELDS = new TreeMap<>();

    static {
        define("type", message -> Stream.of(message.type()));
        defineObject("any", message -> message.objects().stream());
        defineObject("srp", message -> message.objects(WireObject.SRP));
        defineObject("lsp", message -> message.objects(WireObject.LSP));
        defineObject("ero", message -> message.objects(WireObject.ERO));
        defineObject("bandwidth", message -> message.intended(WireObject.BANDWIDTH)
            .filter(object -> object.objectType() == 1));
        defineObject("bound", message -> message.intended(WireObject.METRIC)
            .filter(object -> (object.number(2, 1) & 1) != 0));

        defineBits("error", WireObject.ERROR, 2, 2, 0xffff);
        defineBits("error.type", WireObject.ERROR, 2, 1, 0xff);
        defineBits("rp.id", WireObject.RP, 4, 4, 0xffffffffL);
        defineBits("srp.id", WireObject.SRP, 4, 4, 0xffffffffL);
        defineBits("srp.remove", WireObject.SRP, 0, 4, 0x1);
        defineBits("srp.unassigned-flags", WireObject.SRP, 0, 4, UNASSIGNED_SRP_FLAGS);
        defineBits("lsp.plsp-id", WireObject.LSP, 0, 4, 0xfffff000L);
        defineBits("lsp.state", WireObject.LSP, 0, 4, 0x70);
        defineBits("lsp.remove", WireObject.LSP, 0, 4, 0x4);
        defineBits("lsp.delegate", WireObject.LSP, 0, 4, 0x1);

        define("lsp.name", message -> message.tlvs(WireObject.LSP, SYMBOLIC_PATH_NAME).map(Octets::toNumber));
        define("lsp.error-code", message -> message.tlvs(WireObject.LSP, LSP_ERROR_CODE).map(Octets::toNumber)
            .filter(code -> code.signum() != 0));
        define("lsp.binding", message -> message.tlvs(WireObject.LSP, TE_PATH_BINDING)
            .filter(tlv -> tlv.size() > 4 && tlv.octet(0) <= 1).map(tlv -> tlv.number(4, 3) >> 4));
        define("ero.hop", message -> message.objects(WireObject.ERO).flatMap(ero -> ero.hopTypes().stream()));

        define("pst", message -> Stream.of(setupTypes(message).findFirst().map(tlv -> tlv.octet(3)).orElse(0)));
        define("pst.reserved", message -> setupTypes(message).map(tlv -> tlv.number(0, 3)));
        define("pst.length", message -> setupTypes(message).map(Octets::size));
        defineCapability("pst-capability.reserved", tlv -> tlv.value().number(0, 3));
        defineCapability("pst-capability.padding", tlv -> tlv.padding().toNumber());
        defineCapability("pst-capability.length-is-right", tlv -> tlv.lengthIsRight() ? 1 : 0);
        defineCapability("pst-capability.most-of-one-sub-tlv", SetupTypeCapability::mostOfOneSubTlv);

        FIELDS.put("down-tlv.length", new Field("down-tlv.length",
            (message, lab) -> message.tlvs(WireObject.SRP, lab.downTlvType).map(Octets::size)));
    }

    static Field named(String name) {
        final var field = FIELDS.get(name);
        if (field == null) {
            throw new IllegalArgumentException("unknown field '" + name + "'");
        }
        return field;
    }

    /** The symbolic path name in the LSP object. */
    static Optional<Octets> pathName(Message message) {
        return message.tlvs(WireObject.LSP, SYMBOLIC_PATH_NAME).findFirst();
    }

    List<BigInteger> read(Message message, Lab lab) {
        return reader.apply(message, lab)
            .map(value -> value instanceof BigInteger big ? big : BigInteger.valueOf(value.longValue())).toList();
    }

    private static Stream<Octets> setupTypes(Message message) {
        return Stream.concat(message.tlvs(WireObject.SRP, PATH_SETUP_TYPE),
            message.tlvs(WireObject.RP, PATH_SETUP_TYPE));
    }

    private static void define(String name, Function<Message, Stream<? extends Number>> reader) {
        FIELDS.put(name, new Field(name, (message, lab) -> reader.apply(message)));
    }

    private static void defineObject(String name, Function<Message, Stream<WireObject>> objects) {
        define(name, message -> objects.apply(message).map(WireObject::objectClass));
        define(name + ".p", message -> objects.apply(message).map(object -> object.flag(WireObject.PROCESSING_RULE)));
        define(name + ".i", message -> objects.apply(message).map(object -> object.flag(WireObject.IGNORE)));
    }

    private static void defineBits(String name, int objectClass, int offset, int length, long mask) {
        define(name, message -> message.objects(objectClass)
            .map(object -> (object.number(offset, length) & mask) >> Long.numberOfTrailingZeros(mask)));
    }

    private static void defineCapability(String name, Function<SetupTypeCapability, Number> reader) {
        define(name, message -> SetupTypeCapability.of(message).map(reader).stream());
    }
}

package org.leeway.pcep.importer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.google.common.net.InetAddresses;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.InetAddress;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.api.topology.Node;
import org.leeway.pcep.api.topology.Topology;

/** Writes a topology as the body of a RESTCONF PUT. RFC 7951 section 6.1 makes strings of 64-bit numbers. */
public final class LeewayTedJson {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final int FRACTION_DIGITS = 6;

    private final JsonGenerator json;

    private LeewayTedJson(JsonGenerator json) {
        this.json = json;
    }

    /** Returns the leeway-ted document, indented, and in ASCII so that no console or pipe can garble a name. */
    public static String of(Topology topology) {
        final var text = new StringWriter();
        try (var generator = FACTORY.createGenerator(text)) {
            generator.setHighestNonEscapedChar('~').setPrettyPrinter(new DefaultPrettyPrinter(
                Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(new DefaultIndenter("  ", "\n")));
            new LeewayTedJson(generator).writeTed(topology);
        } catch (IOException e) {
            throw new UncheckedIOException("Writing to memory failed", e);
        }
        return text.toString();
    }

    private void writeTed(Topology topology) throws IOException {
        json.writeStartObject();
        json.writeObjectFieldStart(LeewayTedReader.CONTAINER);
        json.writeArrayFieldStart("node");
        for (var node : topology.nodes()) {
            writeNode(node);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("link");
        for (var link : topology.links()) {
            writeLink(link);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndObject();
    }

    private void writeNode(Node node) throws IOException {
        json.writeStartObject();
        json.writeStringField(Field.NAME.leaf, node.name());
        address(Field.ROUTER_ID, node.routerId());
        label(Field.NODE_SID, node.nodeSid());
        decimal(Field.LATITUDE, node.latitude());
        decimal(Field.LONGITUDE, node.longitude());
        json.writeEndObject();
    }

    private void writeLink(Link link) throws IOException {
        json.writeStartObject();
        json.writeStringField(Field.NAME.leaf, link.name());
        json.writeStringField(Field.FROM.leaf, link.from());
        json.writeStringField(Field.TO.leaf, link.to());
        if (!link.enabled()) {
            json.writeBooleanField(Field.ENABLED.leaf, false);
        }
        number(Field.IGP_METRIC, link.igpMetric());
        number(Field.TE_METRIC, link.teMetric());
        number(Field.DELAY, link.delay());
        number(Field.DELAY_VARIATION, link.delayVariation());
        decimal(Field.LOSS, link.loss());
        if (link.bandwidth().isPresent()) {
            json.writeStringField(Field.BANDWIDTH.leaf, Long.toString(link.bandwidth().orElseThrow()));
        }
        if (link.adminGroup() != 0) {
            json.writeNumberField(Field.ADMIN_GROUP.leaf, link.adminGroup());
        }
        if (!link.srlgs().isEmpty()) {
            final long[] groups = link.srlgs().stream().mapToLong(Long::longValue).sorted().toArray();
            json.writeFieldName(Field.SRLG.leaf);
            json.writeArray(groups, 0, groups.length);
        }
        label(Field.ADJACENCY_SID, link.adjacencySid());
        address(Field.LOCAL_ADDRESS, link.localAddress());
        address(Field.REMOTE_ADDRESS, link.remoteAddress());
        json.writeEndObject();
    }

    private void number(Field field, OptionalLong value) throws IOException {
        if (value.isPresent()) {
            json.writeNumberField(field.leaf, value.orElseThrow());
        }
    }

    private void label(Field field, OptionalInt value) throws IOException {
        if (value.isPresent()) {
            json.writeNumberField(field.leaf, value.orElseThrow());
        }
    }

    private void decimal(Field field, OptionalDouble value) throws IOException {
        if (value.isPresent()) {
            json.writeStringField(field.leaf, BigDecimal.valueOf(value.orElseThrow())
                .setScale(FRACTION_DIGITS, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString());
        }
    }

    private void address(Field field, Optional<InetAddress> value) throws IOException {
        if (value.isPresent()) {
            json.writeStringField(field.leaf, InetAddresses.toAddrString(value.orElseThrow()));
        }
    }
}

package org.leeway.pcep.shell;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.leeway.pcep.shell.client.Nodes;
import org.leeway.pcep.shell.client.Typed;
import org.leeway.pcep.shell.view.Screen;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddressNoZone;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv6AddressNoZone;
import org.opendaylight.yang.gen.v1.urn.leeway.ted.rev261218.TedBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.ted.rev261218.ted.NodeBuilder;
import org.opendaylight.yang.gen.v1.urn.leeway.types.rev261218.Name;
import org.opendaylight.yangtools.yang.binding.util.BindingMap;

/** A small topology, and a screen that can be read. */
final class Fixtures {
    static final IpAddressNoZone OSLO = address("192.0.2.1");
    static final IpAddressNoZone ROME = address("2001:db8::3");
    static final Nodes NODES = new Nodes(new TedBuilder().setNode(BindingMap.of(
        new NodeBuilder().setName(new Name("Oslo")).setRouterId(OSLO).build(),
        new NodeBuilder().setName(new Name("Paris")).build(),
        new NodeBuilder().setName(new Name("Rome"))
            .setRouterId(new IpAddressNoZone(new Ipv6AddressNoZone("2001:DB8:0::3"))).build())).build());

    private Fixtures() {
    }

    static IpAddressNoZone address(String text) {
        return Typed.address(text).orElseThrow();
    }

    /** Returns the lines that were printed, with one space between words and a bar between cells. */
    static List<String> shown(Consumer<Screen> view) {
        final var bytes = new ByteArrayOutputStream();
        view.accept(new Screen(new PrintStream(bytes, true, StandardCharsets.UTF_8), true));
        return bytes.toString(StandardCharsets.UTF_8).lines().filter(line -> !line.matches("[-+─┼]*"))
            .map(line -> line.replace('│', '|').replaceAll(" +", " ").strip()).toList();
    }
}

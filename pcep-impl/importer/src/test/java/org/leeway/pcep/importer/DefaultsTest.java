package org.leeway.pcep.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.leeway.pcep.importer.Imports.address;
import static org.leeway.pcep.importer.Imports.link;
import static org.leeway.pcep.importer.Imports.node;
import static org.leeway.pcep.importer.Imports.read;

import org.junit.jupiter.api.Test;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.api.topology.Node;

class DefaultsTest {
    private static final String BARE = "from,to\nx,y\ny,z";

    private static ImportOptions with(Defaults defaults) {
        return new ImportOptions(null, null, null, null, defaults);
    }

    @Test
    void bareListGetsAllThatPathsNeedAndEachKindIsCountedOnce() throws ImportException {
        final var imported = read(BARE);
        assertThat(node(imported, "z"))
            .isEqualTo(Node.builder("z").routerId(address("198.18.0.3")).nodeSid(16_003).build());
        assertThat(link(imported, "y-z")).isEqualTo(Link.builder("y-z", "y", "z").igpMetric(10).teMetric(10)
            .bandwidth(10_000_000_000L).adjacencySid(24_001).localAddress(address("100.64.0.2"))
            .remoteAddress(address("100.64.0.3")).build());
        assertThat(link(imported, "z-y").remoteAddress()).contains(address("100.64.0.2"));
        assertThat(imported.assumptions()).containsExactly(
            "2 rows read as a link in each direction (--rows two-way)",
            "4 links without a bandwidth: 10 Gbit/s (--bandwidth)",
            "4 links without an IGP metric: 10 (--igp-metric)",
            "4 links without a TE metric: the IGP metric",
            "3 nodes without a router-id: made up, from 198.18.0.1 (--first-router-id)",
            "3 nodes without a node SID: made up, from 16001 (--first-node-sid)",
            "4 links without an adjacency SID: made up, from 24000 at each node",
            "4 links without addresses: made up, from 100.64.0.0",
            "4 links without a delay: no path that crosses one meets a delay bound");
    }

    @Test
    void optionsReplaceTheDefaults() throws ImportException {
        final var imported = read(BARE, with(Defaults.parse("2.5G", "1", "3ms", "127.0.1.255", "23999")));
        assertThat(node(imported, "y").routerId()).contains(address("127.0.2.0"));
        assertThat(node(imported, "z").nodeSid()).hasValue(24_001);
        final var link = link(imported, "x-y");
        assertThat(link.bandwidth()).hasValue(2_500_000_000L);
        assertThat(link.teMetric()).hasValue(1);
        assertThat(link.delay()).hasValue(3000);
        assertThat(link.adjacencySid()).as("clear of the node SIDs").hasValue(24_002);
    }

    @Test
    void fileWithSomeRealIdentifiersGetsNoneMadeUp() throws ImportException {
        final var imported = read("from,to,from node-sid,local-address\n192.0.2.1,y,17001,10.0.0.1\ny,z,,");
        assertThat(node(imported, "192.0.2.1").routerId()).contains(address("192.0.2.1"));
        assertThat(node(imported, "y")).isEqualTo(Node.builder("y").build());
        assertThat(link(imported, "y-z").adjacencySid()).isEmpty();
        assertThat(link(imported, "y-z").localAddress()).isEmpty();
    }

    @Test
    void madeUpNamesAvoidTheFilesOwn() throws ImportException {
        assertThat(read("from,to,name\nx,y,\ny,z,x-y").topology().links()).extracting(Link::name)
            .containsExactly("x-y_2", "y-x", "x-y", "x-y_reverse");
    }

    @Test
    void refusesBadOptions() {
        assertThatThrownBy(() -> Defaults.parse(null, null, "5", null, null))
            .hasMessageStartingWith("--delay \"5\" needs a unit");
        assertThatThrownBy(() -> read(BARE, with(Defaults.parse(null, null, null, null, "1048574"))))
            .hasMessage("--first-node-sid \"1048574\" leaves too few labels");
        assertThatThrownBy(() -> read(BARE, with(Defaults.parse(null, null, null, "255.255.255.254", null))))
            .hasMessageContaining("leaves too few addresses");
    }
}

package org.leeway.pcep.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.leeway.pcep.importer.Imports.AS_IS;
import static org.leeway.pcep.importer.Imports.address;
import static org.leeway.pcep.importer.Imports.link;
import static org.leeway.pcep.importer.Imports.node;
import static org.leeway.pcep.importer.Imports.read;
import static org.leeway.pcep.importer.Imports.refusal;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.pcep.api.topology.Link;
import org.leeway.pcep.importer.ImportOptions.DecimalMark;
import org.leeway.pcep.importer.ImportOptions.Rows;

class CsvTest {
    @Test
    void readsEveryColumnAndMirrorsTheRow() throws ImportException {
        final var imported = read("""
            name,from,to,enabled,igp-metric,te-metric,delay,delay-variation,loss,bandwidth,admin-group,srlg,\
            adjacency-sid,local-address,remote-address,from router-id,toRouterId,to_node_sid,src lat,src lon
            west,Oslo,Bergen,no,5,7,1.5ms,20us,0.01%,2.5G,0x11,3 9,15000,10.0.0.0,10.0.0.1,\
            192.0.2.1,2001:db8::2,16002,59.91,10.75
            """, AS_IS);

        assertThat(imported.format()).isEqualTo(Format.CSV);
        assertThat(imported.topology().links()).containsExactly(
            common(Link.builder("west", "Oslo", "Bergen")).adjacencySid(15_000)
                .localAddress(address("10.0.0.0")).remoteAddress(address("10.0.0.1")).build(),
            common(Link.builder("west_reverse", "Bergen", "Oslo"))
                .localAddress(address("10.0.0.1")).remoteAddress(address("10.0.0.0")).build());
        assertThat(node(imported, "Oslo").routerId()).contains(address("192.0.2.1"));
        assertThat(node(imported, "Oslo").longitude()).hasValue(10.75);
        assertThat(node(imported, "Bergen").routerId()).contains(address("2001:db8::2"));
        assertThat(node(imported, "Bergen").nodeSid()).hasValue(16_002);
    }

    private static Link.Builder common(Link.Builder link) {
        return link.enabled(false).igpMetric(5).teMetric(7).delay(1500).delayVariation(20).loss(0.01)
            .bandwidth(2_500_000_000L).adminGroup(17).srlgs(List.of(3L, 9L));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        bandwidth            | 10G            | 10000000000
        Capacity             | 2,5 Gbit/s     | 2500000000
        speed                | 155Mbps        | 155000000
        bandwidth            | 1e10           | 10000000000
        bandwidth            | 1.000.000.000  | 1000000000
        bandwidth            | 1 000 000      | 1000000
        Bandwidth (Gbps)     | 100            | 100000000000
        BANDWIDTH [IN GBPS]  | 0.125          | 125000000
        bandwidth_mbit/s     | 1.234,5        | 1234500000
        bandwidthMbps        | 1,234.5        | 1234500000
        bandwidth (G)        | 100M           | 100000000
        """)
    void readsBandwidthAsPeopleWriteIt(String heading, String cell, long expected) throws ImportException {
        assertThat(link(read("from;to;" + heading + "\nx;y;" + cell), "x-y").bandwidth()).hasValue(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        delay           | 12ms    | 12000
        delay           | 250 µs  | 250
        latency in ms   | 0,4     | 400
        Delay （ms）     | １２     | 12000
        delay/s         | .05     | 50000
        delay           | 700     | 700
        length (km)     | 100     | 500
        distance        | 10 mi   | 80
        """)
    void readsDelayAsPeopleWriteIt(String heading, String cell, long expected) throws ImportException {
        assertThat(link(read("from;to;" + heading + "\nx;y;" + cell), "x-y").delay()).hasValue(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        bandwidth      | 10          | line 2: bandwidth "10" needs a unit
        bandwidth      | 10 GB/s     | line 2: bandwidth "10 GB/s" has the unit "GB/s"; use bit/s
        bandwidth      | 1e30        | line 2: bandwidth "1e30" is outside the range 0 to 9223372036854775807
        delay          | 1.5         | line 2: delay "1.5" needs a unit
        delay          | -1ms        | line 2: delay "-1ms" is outside the range 0 to 4294967295 microseconds
        delay          | 1-2ms       | line 2: delay "1-2ms" has the unit "-2ms"
        delay (ticks)  | 1           | line 1: column "delay (ticks)" has the unit "ticks"; use us, ms or s
        delay (ms)     | NaN         | line 2: delay (ms) "NaN" is not a number
        delay (ms)     | 1.2.3       | line 2: delay (ms) "1.2.3" is not a number
        delay (ms)     | 1.250       | line 2: delay (ms) "1.250" is 1.250 with a decimal point and 1250 with a
        te-metric      | 1,5         | line 2: te-metric "1,5" must be a whole number
        te-metric      | 4294967296  | line 2: te-metric "4294967296" is outside the range 0 to 4294967295
        loss           | 101%        | line 2: loss "101%" is outside the range 0 to 100 percent
        adjacency-sid  | 3           | line 2: adjacency-sid "3" is outside the range 16 to 1048575
        local-address  | router.test | line 2: local-address "router.test" is not an IP address
        enabled        | maybe       | line 2: enabled "maybe" is neither true nor false
        source         | z           | line 1: column "source" is a duplicate of "from"
        """)
    void refusesABadCell(String heading, String cell, String message) {
        assertThat(refusal("from;to;" + heading + "\nx;y;" + cell)).startsWith(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
        from,to/x,y//x,y                | line 4: duplicate link from "x" to "y", first on line 2
        from,to,name/x,y,n/y,z,n        | line 3: duplicate link name "n", first on line 2
        from,to/x,x                     | line 2: the link leads from "x" to itself
        from,to/Oslo,y/oslo,z           | line 3: from "oslo" looks like "Oslo" on line 2
        from,to/Malmö C,y/z,ＭalmoC.     | line 3: to "ＭalmoC." looks like "Malmö C" on line 2
        from,to/x,y/Total,              | line 3: no node under "to"
        from,to/x,y/from,to             | line 3: from "from" repeats the header
        from,to,delay (ms)/x,y,1,5      | line 2: cell "5" has no heading
        from,to,delay (ms)/x,y          | line 2: the row "x,y" ends before the column "delay (ms)"
        from,to/x,y/"y,z/z,x            | line 3: a quoted cell is not closed
        from,to,note/x,y,"a/b"/z,z,     | line 4: the link leads from "z" to itself
        from,to/x,y/y,x/y,z             | line 4: the link from "y" to "z" has no row for its way back
        from,to,to lat/x,y,1/z,y,2      | line 3: to lat "2" contradicts the latitude given earlier
        from,to/x,y/#y,z                | line 3: from "#y" looks like a comment
        /A,B/B,C                        | line 2: found "A,B", but a link list needs a header
        from,to                         | the file, read as csv, has no links
        """)
    void refusesABadTable(String lines, String message) {
        assertThat(refusal(lines.replace('/', '\n'))).startsWith(message);
    }

    @Test
    void otherNumbersOrAnOptionSettleTheDecimalMark() throws ImportException {
        final var doubtful = "from;to;delay (ms)\nx;y;1.250\n";
        assertThat(link(read(doubtful + "y;z;0.5"), "x-y").delay()).hasValue(1250);
        assertThat(link(read(doubtful + "y;z;0,5"), "x-y").delay()).hasValue(1_250_000);
        assertThat(link(read(doubtful.replace(';', ',')), "x-y").delay()).hasValue(1250);
        assertThat(link(read(doubtful, new ImportOptions(null, null, DecimalMark.COMMA, null, null)), "x-y").delay())
            .hasValue(1_250_000);
    }

    @Test
    void saysWhatARowWasTakenFor() throws ImportException {
        final var both = read("from,to,te-metric\nx,y,1\ny,x,2");
        assertThat(both.topology().links()).extracting(link -> link.teMetric().orElseThrow()).containsExactly(1L, 2L);
        assertThat(both.assumptions()).contains("2 rows read as one direction each (--rows one-way)");

        assertThat(read("from,to\nx,y").assumptions())
            .contains("1 row read as a link in each direction (--rows two-way)");
        assertThat(read("from,to\nx,y", new ImportOptions(null, null, null, Rows.ONE_WAY, null)).topology().links())
            .extracting(Link::name).containsExactly("x-y");
    }

    @Test
    void saysWhatItSkippedAndWhichUnitItTook() throws ImportException {
        assertThat(read("Links\nfrom,to,delay,bandwith\nx,y,700,1G\nz,w,n/a,").assumptions()).contains(
            "the header is on line 2; the text above is skipped",
            "columns not used: \"bandwith\"",
            "\"delay\" has no unit: read as microseconds",
            "2 links without a delay or a distance: 700 us, the median of the others (--delay)",
            "the network is in parts: no links join \"x\" and \"z\"");
    }

    @Test
    void keepsControlCharactersOutOfNamesAndMessages() throws ImportException {
        assertThat(refusal("from,to\n\033[31mx,y")).contains("line 2", "control character").doesNotContain("\033");
        assertThat(String.join("", read("from,to,\033[31m\nx,y,1").assumptions())).doesNotContain("\033");
    }

    @Test
    void findsTheHeaderByTheRulesThatReadIt() throws ImportException {
        for (var unknown : new String[] {"to" + "$".repeat(64), "to™"}) {
            assertThat(refusal("from," + unknown + "\nx,y")).contains("needs a header with the columns");
        }
        assertThat(read("ｆｒｏｍ,ｔｏ\nx,y").topology().links()).hasSize(2);
    }
}

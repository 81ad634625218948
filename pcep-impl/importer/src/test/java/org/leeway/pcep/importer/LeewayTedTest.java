package org.leeway.pcep.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.leeway.pcep.importer.Imports.read;
import static org.leeway.pcep.importer.Imports.refusal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeewayTedTest {
    static final String SAMPLE = """
        {"leeway-ted:ted": {"node": [
          {"name": "x", "router-id": "2001:db8::1", "node-sid": 16, "latitude": "-33.9", "longitude": "0.000001"},
          {"name": "y"}],
         "link": [
          {"name": "one", "from": "x", "to": "y", "enabled": false, "igp-metric": 4294967295, "te-metric": 0,
           "delay": 3, "delay-variation": 4, "loss": "100", "bandwidth": "9223372036854775807", "admin-group": 1,
           "srlg": [2, 30], "adjacency-sid": 1048575, "local-address": "10.0.0.0", "remote-address": "10.0.0.1"},
          {"name": "two", "from": "x", "to": "y"}]}}
        """;

    @Test
    void comesOutAsItWentIn() throws ImportException {
        final var imported = read(SAMPLE);
        assertThat(imported.format()).isEqualTo(Format.LEEWAY_TED);
        assertThat(LeewayTedJson.of(imported.topology())).isEqualToIgnoringWhitespace(SAMPLE);
    }

    @Test
    void writesNamesInAscii() throws ImportException {
        final var json = LeewayTedJson.of(read(SAMPLE.replace("two", "東京")).topology());
        assertThat(json.chars()).allMatch(each -> each < 127);
        assertThat(read(json).topology().link("東京")).isPresent();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "delay":       | "latency":                     | line 6: leeway-ted has no member "latency" here
        "link":        | "links":                       | line 4: leeway-ted has no member "links" here
        "two"          | "one"                          | line 8: duplicate link name "one", first on line 5
        "two"          | ""                             | line 8: name "" is no name
        "name": "y"    | "name": "z"                    | line 5: to "y" is an unknown node
        "name": "y"    | "name": "y", "node-sid": 16    | line 3: duplicate node-sid 16, first on line 2
        "two"          | "two", "adjacency-sid": 1048575 | line 8: duplicate adjacency-sid 1048575 at "x"
        """)
    void refusesWithThePlace(String part, String replacement, String message) {
        assertThat(refusal(SAMPLE.replace(part, replacement))).startsWith(message);
    }
}

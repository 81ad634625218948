package org.leeway.pcep.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CatalogueTest {
    private static final String HEAD = "case mine;  role pce;  rule MUST, RFC 5440 section 6.2;  title Mine.;";

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '"', textBlock = """
        cases mine                                  ~ mine:1: 'cases' is not one of bytes, steps, case
        case mine;   role pce                       ~ mine:2: indent by two spaces for each level
        case mine;  role pce                        ~ mine:1: the case has no 'rule' line
        case mine;  rule must                       ~ mine:2: write 'rule MUST, RFC 9753 section 3.1'
        bytes ero;  00                              ~ mine:1: 'ero' is already defined
        @  needs luck                               ~ mine:5: 'luck' is not one of stateful, update
        @  relax sometimes                          ~ mine:5: 'sometimes' is not one of both, peer-only
        @  do dance                                 ~ mine:5: 'dance' is not defined above
        @  expect PCErr colour=1                    ~ mine:5: unknown field 'colour'
        @  expect PCErr error=ten                   ~ mine:5: 'ten' is not a number, an error or a placeholder
        @  learn srp-id                             ~ mine:5: write 'learn PLACEHOLDER from FIELD'
        @  learn name from lsp.name                 ~ mine:5: 'name' is not a number, and cannot be learnt
        bytes one;  00;steps s;  send Open;    <one> P=1 ~ mine:5: P=1 needs bytes that start with an object header
        @  send Hello                               ~ mine:5: unknown message type 'Hello'
        @  send PCRpt;    07 10 000                 ~ mine:6: '07 10 000' is not whole bytes
        @  send PCRpt;    07 10 0008 {colour}       ~ mine:6: 'colour' is not one of p, capabilities
        @  send PCRpt;    07 10 0010 {hop}          ~ mine:5: the object at byte 4 has length 16 in a message of 16
        @  send PCRpt;    <ero> P=2                 ~ mine:6: 'P=2' is not one of P=0, P=1, I=1
        """)
    void namesThePlaceAndCauseOfMistakes(String content, String message) {
        assertThatThrownBy(() -> Catalogue.builtIn().add("mine", content.replace("@", HEAD).replace(';', '\n')))
            .isInstanceOf(CaseFormatException.class).hasMessageStartingWith(message);
    }

    @Test
    void makesOneCaseForEachRoleAndVariant() {
        final var catalogue = Catalogue.builtIn();
        catalogue.add("mine", "\ufeff" + HEAD.replace("pce", "pce pcc").replace(";", "\r\n")
            + "  relax both neither\r\n  down both\r\n");
        assertThat(catalogue.cases()).filteredOn(testCase -> testCase.matches("mine")).extracting(Case::id)
            .containsExactly("pce.mine.both", "pce.mine.neither", "pcc.mine.both", "pcc.mine.neither");
    }

    @ParameterizedTest
    @EnumSource(Role.class)
    void coversEveryCombinationOfRelaxAndOfDown(Role role) {
        final var scripts = Catalogue.builtIn().cases(role).stream().map(Case::script).toList();
        for (boolean tester : List.of(true, false)) {
            for (var peer : List.of(Need.RELAX, Need.NO_RELAX)) {
                assertThat(scripts).anyMatch(script -> script.relax() == tester && script.needs().contains(peer));
            }
            for (var peer : List.of(Need.DOWN, Need.NO_DOWN)) {
                assertThat(scripts).anyMatch(script -> script.down() == tester && script.needs().contains(peer));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "00000001 00, true", "00000001 00000000, false", "00000000, false", "0000, false", "00000003 00, false",
        "00000004 00010203, true", "00000002 00010000 001a0004 0000000a, true",
        "00000002 00010000 001a0004 0000, false", "00000001 fa000000 fffe0001 01, true",
        "00000001 fa000000 fffe0001 01000000, false"})
    void judgesTheLengthOfTheCapabilityTlv(String value, boolean right) {
        assertThat(new SetupTypeCapability(new Octets(value.replace(" ", ""))).lengthIsRight()).isEqualTo(right);
    }
}

package org.leeway.pcep.restconf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opendaylight.mdsal.binding.runtime.spi.BindingRuntimeHelpers;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;

class BodyCheckTest {
    private static final EffectiveModelContext MODELS =
        BindingRuntimeHelpers.createEffectiveModel(BindingRuntimeHelpers.loadModuleInfos());

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        {'input': {'pcc': 'router1'}} | pcc: Invalid value
        {'leeway-pcep:input': {'constraints': {'delay': {'priority': 256}}}} | constraints/delay/priority: must be 0 to
        {'input': {'color': 'red'}} | color: Incorrect lexical representation
        {'input': {'accept-down': ['path-unresolved', 'x']}} | accept-down[1]: Invalid value 'x'
        {'input': {'colour': 7}} | colour: Schema node
        {'pcc': '127.0.0.2'} | pcc: Schema node
        """)
    void namesTheLeafOfAnInput(final String body, final String message) {
        assertThat(fault("POST", "operations/leeway-pcep:create-lsp", body).orElseThrow())
            .startsWith(message).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        PUT | leeway-pcep:pcep | {'pcep': {'listen': {'port': 70000}}} | pcep/listen/port: Invalid range
        PUT | leeway-ted:ted/link=a%2Fb/delay | {'delay': -1} | delay: Illegal leading minus
        PATCH | leeway-ted:ted/node=a | {'node': [{'name': 'a', 'node-sid': 3}]} | node[0]/node-sid: must be 16
        POST | leeway-ted:ted | {'node': [{'name': 'a', 'router-id': 'x'}]} | node[0]/router-id: Invalid value
        PUT | leeway-ted:ted | {'ted': {'link': [{'name': 'x', 'from': 'a'}]}} | ted/link=x/to: is missing
        PUT | leeway-pcep:intents/intent=::1,x/constraints/loss | {'loss': {}} | loss/max: is missing
        """)
    void namesTheLeafOfData(final String method, final String path, final String body, final String message) {
        assertThat(fault(method, "data/" + path, body).orElseThrow()).startsWith(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        POST | operations/leeway-pcep:create-lsp | {'input': {'pcc': '::1'}}
        POST | operations/leeway-pcep:create-lsp | {'input': {'pcc':
        POST | operations/leeway-pcep:create-lsp | ""
        POST | operations/leeway-pcep:no-such-rpc | {'input': {'pcc': 1}}
        PATCH | data/leeway-ted:ted/link=ab | {'link': [{'name': 'ab', 'delay': 1}]}
        PUT | data/leeway-ted:ted/link=ab | {'link': [{'name': 'ab', 'from': 'a', 'to': 'b', 'srlg': [1]}]}
        PUT | data/leeway-ted:ted | {'ted': {}}
        PUT | data/leeway-ted:ted | {}
        PUT | data/leeway-pcep:intents/intent=::1,x/explicit-path/hop=1/label | {'label': 16}
        PUT | data/leeway-ted:ted/link=ab/srlg=7 | {'srlg': [7]}
        PUT | data/leeway-other:thing | {'thing': 1}
        PUT | data/network-topology:network-topology/yang-ext:mount/leeway-pcep:pcep | {'pcep': {'x': 1}}
        """)
    void leavesTheRestToRestconf(final String method, final String path, final String body) {
        assertThat(fault(method, path, body)).isEmpty();
    }

    @Test
    void namesListThatIsTooLong() {
        final var nodes = IntStream.range(0, 17).mapToObj(i -> "'n" + i + "'").toList();

        assertThat(fault("PUT", "data/leeway-pcep:intents/intent=::1,x/constraints/include",
            "{'include': {'node': " + nodes + "}}")).contains("include/node: has 17 entries, and may have 16");
    }

    private static Optional<String> fault(final String method, final String path, final String body) {
        return BodyCheck.of(method, "/rests/" + path).flatMap(check -> check.fault(MODELS, body.replace('\'', '"')));
    }
}

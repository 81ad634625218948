package org.leeway.pcep.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.pcep.web.http.Failure;
import org.opendaylight.mdsal.dom.spi.DefaultDOMRpcResult;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.ErrorType;
import org.opendaylight.yangtools.yang.common.RpcResultBuilder;

class RoutesTest {
    private static final String CREATE = "/api/operations/leeway-pcep:create-lsp";

    private final Fixture fixture = new Fixture();
    private final Routes routes = fixture.routes();

    @ParameterizedTest
    @ValueSource(strings = {"/js", "/js/", "/none.js", "/js/../index.html", "/../page/index.html", "/api/none"})
    void servesOnlyThePagesFiles(final String path) {
        assertThat(assertThrows(Failure.class, () -> routes.get(path, Map.of())).status()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"condition", "after"})
    void namesABadParameter(final String name) {
        final var failure = assertThrows(Failure.class, () -> routes.get("/api/lsps", Map.of(name, "nonsense")));
        assertThat(failure.status()).isEqualTo(400);
        assertThat(failure).hasMessageStartingWith(name + ":");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ''                              | has no input
        {}                              | has no input
        {"output": {}}                  | has no input
        {"input":                       | is not valid
        {"input": {"colour": 1}}        | colour
        {"input": {"binding-sid": 3}}   | input.binding-sid
        {"input": {"objective": "fun"}} | fun
        """)
    void saysWhatIsWrongWithABody(final String body, final String cause) {
        final var failure = assertThrows(Failure.class, () -> routes.post(CREATE, body));
        assertThat(failure.status()).isEqualTo(400);
        assertThat(failure).hasMessageContaining(cause);
    }

    @Test
    void callsNoOtherOperation() {
        assertThat(assertThrows(Failure.class, () -> routes.post(CREATE + "s", "{}")).status()).isEqualTo(404);
    }

    @Test
    void passesAnRpcErrorOnAndLooksAfresh() {
        fixture.answerRpcs(new DefaultDOMRpcResult(
            RpcResultBuilder.newError(ErrorType.APPLICATION, ErrorTag.INVALID_VALUE, "pcc: is missing")));
        assertThat(routers()).isZero();
        fixture.withState("{pcc: [{address: '192.0.2.1'}]}");
        assertThat(routers()).isZero();

        for (int i = 0; i <= Operations.MAX_CALLS; i++) {
            final var failure = assertThrows(Failure.class, () -> routes.post(CREATE, "{\"input\": {}}"));
            assertThat(failure.status()).isEqualTo(400);
            assertThat(failure).hasMessage("pcc: is missing");
        }
        assertThat(routers()).isOne();
    }

    private int routers() {
        return fixture.get("overview", Map.of()).get("routers").getAsInt();
    }
}

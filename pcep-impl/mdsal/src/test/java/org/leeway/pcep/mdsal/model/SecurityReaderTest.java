package org.leeway.pcep.mdsal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.pcep.mdsal.testing.Json;
import org.leeway.pcep.session.Md5Key;

class SecurityReaderTest {
    private static final InetAddress GOOD = NetUtil.LOCALHOST4;
    private static final InetAddress BROKEN = NetUtil.LOCALHOST6;
    private static final String TWO_PEERS = """
        {peer: [{address: '127.0.0.1', authentication: {md5-key-file: good}},
                {address: '::1', authentication: {md5-key-file: broken}}]}""";

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"secret", "secret\n", "secret\r\n", "\uFEFFsecret\r\nmore"})
    void aKeyIsTheFirstLineHoweverItWasSaved(final String content) throws IOException {
        Files.writeString(directory.resolve("good"), content);

        assertThat(read(TWO_PEERS).session(GOOD).security().md5Key()).hasValue(new Md5Key("secret"));
    }

    @Test
    void aPeerWhoseKeyCannotBeReadIsBarredAndHarmsNoOther() throws IOException {
        Files.writeString(directory.resolve("good"), "secret");
        Files.writeString(directory.resolve("broken"), "secret", StandardCharsets.UTF_16);
        final var settings = read(TWO_PEERS);

        assertThat(settings.admission().allows(GOOD)).isTrue();
        assertThat(settings.admission().md5Peers()).containsExactly(GOOD);
        assertThat(settings.admission().allows(BROKEN)).isFalse();
        assertThat(settings.toString()).doesNotContain("secret");
        assertThatThrownBy(() -> SettingsReader.check(Json.container("pcep", TWO_PEERS), new KeyFiles(directory)))
            .hasMessage("peer=::1/authentication/md5-key-file: the file is not text in UTF-8");
    }

    @Test
    void tlsNeedsAllItsFiles() {
        assertThatThrownBy(() -> read("{tls: {required: true}}")).hasMessage("tls/authorities-file: is missing");
    }

    private Settings read(final String content) {
        return SettingsReader.read(Json.container("pcep", content), new KeyFiles(directory));
    }
}

package org.leeway.pcep.cli.pcc;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.session.Md5Key;
import org.leeway.pcep.session.Security;
import org.leeway.pcep.session.Tls;
import org.leeway.pcep.session.Trust;
import picocli.CommandLine.Option;

/** The flags that protect the sessions. Secrets come from files, because a command line is public. */
final class SecurityOptions {
    private static final int MAX_FILE_BYTES = 1 << 20;

    @Option(names = "--md5-key-file", paramLabel = "FILE", description = "Use TCP-MD5, with the key in this file.")
    @Nullable Path md5Key;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "Use PCEPS, with this private key (PKCS #8, PEM).")
    @Nullable Path key;

    @Option(names = "--tls-cert", paramLabel = "FILE", description = "The routers' certificate chain (PEM).")
    @Nullable Path chain;

    @Option(names = "--tls-ca", paramLabel = "FILE", description = "The authorities that vouch for the PCE (PEM).")
    @Nullable Path authorities;

    @Option(names = "--tls-peer-name", paramLabel = "NAME",
        description = "The name in the PCE's certificate (default: its address).")
    @Nullable String peerName;

    @Option(names = "--tls-fingerprint", paramLabel = "SHA256", description = "Trust this certificate instead.")
    List<String> fingerprints = new ArrayList<>();

    Security resolve() throws IOException {
        var security = Security.NONE;
        if (md5Key != null) {
            security = security.withMd5Key(
                Flags.read("--md5-key-file", read(md5Key).replaceFirst("\\R\\z", ""), Md5Key::new));
        }
        if (key == null && chain == null && authorities == null && peerName == null && fingerprints.isEmpty()) {
            return security;
        }
        if (key == null || chain == null || authorities == null == fingerprints.isEmpty()
                || authorities == null && peerName != null) {
            throw new IllegalArgumentException("PCEPS needs --tls-key, --tls-cert, and either --tls-ca (with "
                + "--tls-peer-name if need be) or --tls-fingerprint");
        }
        return security.withTls(Tls.fromPem(read(key), read(chain), authorities == null
            ? new Trust.Fingerprints(Set.copyOf(fingerprints))
            : Trust.Authorities.fromPem(read(authorities), Optional.ofNullable(peerName))));
    }

    private static String read(Path file) throws IOException {
        byte[] bytes;
        try (var in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_FILE_BYTES + 1);
        } catch (IOException e) {
            throw new IOException("cannot read " + Printable.of(file.toString())
                + (e instanceof NoSuchFileException ? ": no such file" : ""), e);
        }
        if (bytes.length > MAX_FILE_BYTES) {
            throw new IOException(Printable.of(file.toString()) + " is larger than 1 MiB");
        }
        return new String(bytes, StandardCharsets.UTF_8);
    }
}

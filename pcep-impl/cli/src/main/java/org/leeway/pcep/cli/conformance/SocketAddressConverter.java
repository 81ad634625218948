package org.leeway.pcep.cli.conformance;

import java.net.InetSocketAddress;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads HOST:PORT, with an IPv6 address in brackets. */
public final class SocketAddressConverter implements ITypeConverter<InetSocketAddress> {
    private static final Pattern SYNTAX = Pattern.compile("(\\[[^]]+]|[^:\\[\\]]+):(\\d{1,5})");
    private static final int MAX_PORT = 0xffff;

    @Override
    public InetSocketAddress convert(@Nullable String value) {
        final var parts = SYNTAX.matcher(String.valueOf(value));
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > MAX_PORT) {
            throw new TypeConversionException("write HOST:PORT, such as 127.0.0.1:4189 or [::1]:4189");
        }
        final var address = new InetSocketAddress(parts.group(1), Integer.parseInt(parts.group(2)));
        if (address.isUnresolved()) {
            throw new TypeConversionException("unknown host " + parts.group(1));
        }
        return address;
    }
}

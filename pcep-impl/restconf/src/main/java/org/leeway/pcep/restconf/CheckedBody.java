package org.leeway.pcep.restconf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import javax.servlet.ReadListener;
import javax.servlet.ServletInputStream;
import org.eclipse.jdt.annotation.Nullable;

/** A request body that is checked when it is first read: by then the caller has logged in, and RESTCONF answers. */
final class CheckedBody extends ServletInputStream {
    /** A larger body passes unchecked, so that a large topology is not held and parsed twice. */
    static final int MAX_BYTES = 1 << 20;

    private final ServletInputStream source;
    private final Consumer<String> check;

    private @Nullable InputStream checked;
    private boolean finished;

    CheckedBody(final ServletInputStream source, final Consumer<String> check) {
        this.source = source;
        this.check = check;
    }

    @Override
    public int read() throws IOException {
        return noteEnd(checked().read());
    }

    @Override
    public int read(final byte @Nullable [] buffer, final int offset, final int length) throws IOException {
        return noteEnd(checked().read(buffer, offset, length));
    }

    @Override
    public boolean isFinished() {
        return finished;
    }

    @Override
    public boolean isReady() {
        return true;
    }

    @Override
    public void setReadListener(final @Nullable ReadListener listener) {
        throw new IllegalStateException("RESTCONF reads its bodies blocking");
    }

    private int noteEnd(final int result) {
        finished = result < 0;
        return result;
    }

    private InputStream checked() throws IOException {
        var stream = checked;
        if (stream == null) {
            final var start = source.readNBytes(MAX_BYTES + 1);
            stream = new SequenceInputStream(new ByteArrayInputStream(start), source);
            checked = stream;
            if (start.length <= MAX_BYTES) {
                check.accept(new String(start, StandardCharsets.UTF_8));
            }
        }
        return stream;
    }
}

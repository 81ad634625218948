package org.leeway.pcep.importer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** The one place where bytes become text. The text has no byte-order mark, and its lines end in a line feed. */
final class TextDecoder {
    /** UTF-32LE's mark begins with UTF-16LE's, so it comes first. */
    private static final List<Charset> MARKED =
        List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);
    private static final Map<String, String> NOT_TEXT = Map.of(
        "504b0304", "a workbook or a zip archive; save the sheet as CSV, or unpack the archive",
        "d0cf11e0", "an Excel workbook; save the sheet as CSV",
        "1f8b08", "compressed with gzip; unpack it");
    private static final Pattern XML_ENCODING =
        Pattern.compile("\\s*<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private TextDecoder() {
    }

    static String decode(byte[] bytes, @Nullable Charset named) throws ImportException {
        final var charset = charsetOf(bytes, named);
        final var decoder = charset.newDecoder();
        final var input = ByteBuffer.wrap(bytes);
        final var output = CharBuffer.allocate((int) (bytes.length * (double) decoder.maxCharsPerByte()) + 1);
        final var result = decoder.decode(input, output, true);
        if (!result.isError()) {
            decoder.flush(output);
        }
        final var text = output.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
        if (result.isError()) {
            // Code pages cannot be told apart, and the wrong one would garble names without a sign.
            throw new ImportException(lineAt(text, text.length()), "byte 0x"
                + HexFormat.of().toHexDigits(input.get()) + " after "
                + ImportException.quote(text.substring(Math.max(text.lastIndexOf('\n') + 1, text.length() - 20)))
                + " is not " + charset + "; save the file as UTF-8, or name its encoding, as in"
                + " --encoding windows-1252");
        }
        return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    }

    static int lineAt(String text, int offset) {
        return 1 + (int) text.chars().limit(offset).filter(each -> each == '\n').count();
    }

    private static Charset charsetOf(byte[] bytes, @Nullable Charset named) throws ImportException {
        final var head = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        for (var kind : NOT_TEXT.entrySet()) {
            if (head.startsWith(kind.getKey())) {
                throw new ImportException("the file is " + kind.getValue());
            }
        }
        for (var charset : MARKED) {
            if (head.startsWith(HexFormat.of().formatHex(BYTE_ORDER_MARK.getBytes(charset)))) {
                return charset;
            }
        }
        if (named != null) {
            return named;
        }
        // Without a mark, UTF-16 shows by the zero half of an ASCII character.
        if (head.matches("..00..00")) {
            return UTF_16LE;
        }
        if (head.matches("00..00..")) {
            return UTF_16BE;
        }
        final var declaration = XML_ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
        // A declaration that reads as ASCII is not in UTF-16, whatever it says.
        if (!declaration.lookingAt() || declaration.group(1).matches("(?i)utf-?16.*")) {
            return UTF_8;
        }
        if (!Charset.isSupported(declaration.group(1))) {
            throw new ImportException(1, "the declared encoding " + ImportException.quote(declaration.group(1))
                + " is unknown; name the right one with --encoding");
        }
        return Charset.forName(declaration.group(1));
    }
}

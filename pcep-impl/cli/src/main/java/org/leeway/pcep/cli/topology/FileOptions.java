package org.leeway.pcep.cli.topology;

import java.nio.charset.Charset;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.importer.Defaults;
import org.leeway.pcep.importer.Format;
import org.leeway.pcep.importer.ImportException;
import org.leeway.pcep.importer.ImportOptions;
import org.leeway.pcep.importer.ImportOptions.DecimalMark;
import org.leeway.pcep.importer.ImportOptions.Rows;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say how to read a topology file and how to fill its gaps. */
final class FileOptions {
    @Option(names = "--format", paramLabel = "FORMAT",
        description = "${COMPLETION-CANDIDATES} (default: from the content).")
    @Nullable Format format;

    @Option(names = "--encoding", paramLabel = "NAME", converter = Encoding.class,
        description = "Of a file with no byte-order mark, as in windows-1252 (default: UTF-8).")
    @Nullable Charset encoding;

    @Option(names = "--decimal-mark", paramLabel = "MARK",
        description = "point or comma, for CSV numbers such as 1,250 that read two ways.")
    @Nullable DecimalMark decimalMark;

    @Option(names = "--rows", paramLabel = "KIND",
        description = "Whether a CSV row is one-way or two-way (default: two-way if no row has its way back listed, "
            + "one-way if all have).")
    @Nullable Rows rows;

    @Option(names = "--bandwidth", paramLabel = "RATE", description = "For links that lack one (default: 10G).")
    @Nullable String bandwidth;

    @Option(names = "--igp-metric", paramLabel = "COST", description = "For links that lack one (default: 10).")
    @Nullable String igpMetric;

    @Option(names = "--delay", paramLabel = "TIME",
        description = "For links with no delay or distance, as in 2ms (default: the median of the others).")
    @Nullable String delay;

    @Option(names = "--first-router-id", paramLabel = "ADDRESS",
        description = "Where made-up router-ids start (default: 198.18.0.1).")
    @Nullable String firstRouterId;

    @Option(names = "--first-node-sid", paramLabel = "LABEL",
        description = "Where made-up node SIDs start (default: 16001).")
    @Nullable String firstNodeSid;

    @Option(names = "--as-is", description = "Fill in nothing. Use it for a file that describes real routers.")
    boolean asIs;

    ImportOptions resolve() throws ImportException {
        final var defaults = Defaults.parse(bandwidth, igpMetric, delay, firstRouterId, firstNodeSid);
        return new ImportOptions(format, encoding, decimalMark, rows, asIs ? null : defaults);
    }

    /** Picocli's own converter would show the user a Java exception. */
    static final class Encoding implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            if (!name.matches("\\p{Alnum}[\\w.:+-]*") || !Charset.isSupported(name)) {
                throw new TypeConversionException("'" + name + "' is not a known encoding; one is windows-1252");
            }
            return Charset.forName(name);
        }
    }
}

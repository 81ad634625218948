package org.leeway.pcep.importer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.topology.Topology;

/** Reads a topology file whole, or refuses it. */
public final class TopologyImporter {
    /** An object, or an array of them, after any comments. A title such as "[Draft] links" is not JSON. */
    private static final Pattern JSON_START = Pattern.compile("\\s*+(?:\\{|/[/*]|\\[\\s*+[]{\\[\"\\d])");
    private static final Pattern XML_START = Pattern.compile("\\s*+<");

    private TopologyImporter() {
    }

    /** Reads a file with {@link ImportOptions#STANDARD}. */
    public static ImportedTopology read(Path file) throws IOException, ImportException {
        return read(file, ImportOptions.STANDARD);
    }

    public static ImportedTopology read(Path file, ImportOptions options) throws IOException, ImportException {
        try (var input = Files.newInputStream(file)) {
            return read(input, options);
        }
    }

    /** Reads a stream to its end, or to just past the size limit, and leaves it open. */
    public static ImportedTopology read(InputStream input, ImportOptions options) throws IOException, ImportException {
        final var draft = new Draft();
        final var format = parse(textOf(input, options), options, draft);
        if (draft.links().isEmpty()) {
            throw new ImportException("the file, read as " + format + ", has no links");
        }
        Naming.apply(draft);
        final var defaults = options.defaults();
        if (defaults != null && format == Format.FRR) {
            Metrics.completeTeMetrics(draft);
        } else if (defaults != null && format != Format.LEEWAY_TED) {
            Metrics.complete(draft, defaults);
            Identifiers.complete(draft, defaults);
        }
        Review.checkUnique(draft);
        Review.reportGaps(draft);
        return new ImportedTopology(format, new Topology(draft.nodes().stream().map(DraftNode::toNode).toList(),
            draft.links().stream().map(DraftLink::toLink).toList()), draft.assumptions.lines());
    }

    private static String textOf(InputStream input, ImportOptions options) throws IOException, ImportException {
        final var bytes = input.readNBytes(Limits.FILE_BYTES + 1);
        if (bytes.length > Limits.FILE_BYTES) {
            throw new ImportException("the file goes on past " + Limits.FILE_MEBIBYTES + " MiB, which is the limit");
        }
        final var text = TextDecoder.decode(bytes, options.encoding());
        if (text.isBlank()) {
            throw new ImportException("the file is empty");
        }
        if (text.startsWith("```")) {
            throw new ImportException(1, "the file starts with a Markdown code fence; remove the lines with ```");
        }
        return text;
    }

    private static Format parse(String text, ImportOptions options, Draft draft) throws ImportException {
        final var named = options.format();
        if (named == null ? XML_START.matcher(text).lookingAt() : named == Format.GRAPHML) {
            new GraphMlReader(draft).read(text);
            return Format.GRAPHML;
        }
        if (named == null ? !JSON_START.matcher(text).lookingAt() : named == Format.CSV) {
            new CsvReader(draft, options).read(text);
            return Format.CSV;
        }
        final var root = Json.parse(text);
        final var format = formatOf(root, named);
        switch (format) {
            case FRR -> new FrrReader(draft).read(root);
            case LEEWAY_TED -> new LeewayTedReader(draft).read(root);
            default -> new NodeLinkReader(draft).read(root);
        }
        return format;
    }

    private static Format formatOf(Json root, @Nullable Format named) throws ImportException {
        if (named != null) {
            return named;
        }
        if (root instanceof Json.Struct) {
            final var ted = root.find("ted");
            if (ted != null && ted.find("vertices") != null) {
                return Format.FRR;
            }
            if (ted != null || root.find(LeewayTedReader.CONTAINER) != null) {
                return Format.LEEWAY_TED;
            }
            if (root.find("nodes") != null) {
                return Format.NODE_LINK;
            }
        }
        throw new ImportException(root.line(), "this JSON is no topology: it must be an object with \"ted\" (FRR),"
            + " \"nodes\" (node-link) or \"" + LeewayTedReader.CONTAINER + "\"");
    }
}

package org.leeway.pcep.importer;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.importer.Columns.Column;
import org.leeway.pcep.importer.ImportOptions.DecimalMark;
import org.leeway.pcep.importer.ImportOptions.Rows;

/** Reads a link list. Its nodes are the names in the columns "from" and "to". */
final class CsvReader {
    private static final Pattern SLIPS = Pattern.compile("[\\p{InCombiningDiacriticalMarks}\\p{Cf}\\s]|[.,;]$");

    private final Draft draft;
    private final ImportOptions options;
    private final Map<String, DraftNode> byFoldedName = new HashMap<>();

    CsvReader(Draft draft, ImportOptions options) {
        this.draft = draft;
        this.options = options;
    }

    void read(String text) throws ImportException {
        final var table = Table.parse(text);
        if (table.titleLines() > 0) {
            draft.assumptions.note("the header is on line " + table.header().line() + "; the text above is skipped");
        }
        final var columns = Columns.of(table.header(), draft.assumptions);
        for (var row : table.rows()) {
            checkWidth(table, row, columns.get(columns.size() - 1));
        }
        final var numbers = Numbers.typed(draft.assumptions, decimalMark(table, columns));
        final var links = new ArrayList<DraftLink>();
        for (var row : table.rows()) {
            links.add(readRow(row, columns, numbers));
        }
        addLinks(links);
    }

    /** A row of another width has its values under the wrong headings. */
    private static void checkWidth(Table table, Table.Row row, Column last) throws ImportException {
        final var names = table.header().cells();
        if (row.cells().size() <= last.index()) {
            throw new ImportException(row.line(), "the row "
                + ImportException.quote(String.join(String.valueOf(table.separator()), row.cells()))
                + " ends before the column " + ImportException.quote(last.label())
                + "; add the missing cells, even if empty, or remove the row");
        }
        for (int i = last.index() + 1; i < row.cells().size(); i++) {
            final var cell = new Value("cell", row.cells().get(i), row.line());
            if (!cell.trimmed().isEmpty() && (i >= names.size() || names.get(i).isBlank())) {
                throw cell.refused("has no heading; name its column, or put quotes around a value that holds the"
                    + " separator, such as a decimal comma");
            }
        }
    }

    private @Nullable DecimalMark decimalMark(Table table, List<Column> columns) {
        if (options.decimalMark() != null) {
            return options.decimalMark();
        }
        final var numeric = columns.stream().filter(column -> column.heading().field().quantity != null).toList();
        final var values = table.rows().stream().flatMap(row -> numeric.stream().map(column -> column.in(row)))
            .toList();
        if (table.separator() == ',' && values.stream().noneMatch(value -> value.text().contains(","))) {
            return DecimalMark.POINT;
        }
        return Numbers.markOf(values.stream());
    }

    private DraftLink readRow(Table.Row row, List<Column> columns, Numbers numbers) throws ImportException {
        final var link = new DraftLink(row.line(), node(row, columns, Field.FROM), node(row, columns, Field.TO));
        for (var column : columns) {
            final var field = column.heading().field();
            final var value = column.in(row);
            if (field != Field.FROM && field != Field.TO && !value.isAbsent()) {
                final var end = column.end();
                final Element element = end == null ? link : end == Field.FROM ? link.from : link.to;
                element.set(column.heading(), value, numbers);
            }
        }
        return link;
    }

    private DraftNode node(Table.Row row, List<Column> columns, Field end) throws ImportException {
        final var cell = columns.stream().filter(column -> column.heading().field() == end).findFirst().orElseThrow()
            .in(row);
        if (cell.trimmed().isEmpty()) {
            throw new ImportException(row.line(), "no node under " + ImportException.quote(cell.label())
                + "; name one, or remove a row of totals or units (a unit goes in the heading: \"delay (ms)\")");
        }
        if (Field.spelled(cell.text()) == end && cell.trimmed().equals(cell.label())) {
            throw cell.refused("repeats the header; remove the row");
        }
        final var name = cell.name();
        if (name.startsWith("#")) {
            throw cell.refused("looks like a comment, which CSV does not have; remove the row");
        }
        final var folded = fold(name);
        var node = byFoldedName.get(folded);
        if (node == null) {
            node = draft.addNode(new Value(cell.label(), name, row.line()));
            byFoldedName.put(folded, node);
        } else if (!node.name.equals(name)) {
            throw cell.refused("looks like " + ImportException.quote(node.name) + " on line "
                + node.line + "; spell them alike, or rename one");
        }
        return node;
    }

    /** Any new spelling is a new node, so a slip in case, width, accents or spaces would split a node unseen. */
    private static String fold(String name) {
        return SLIPS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("").toLowerCase(Locale.ROOT);
    }

    private void addLinks(List<DraftLink> links) throws ImportException {
        final var chosen = options.rows();
        final boolean twoWay = chosen == null ? looksTwoWay(links) : chosen == Rows.TWO_WAY;
        final var seen = new Unique<List<String>>("remove one, or tell parallel links apart in a column \"name\"");
        for (var link : links) {
            link.twoWay = twoWay;
            if (link.name.isEmpty() && !link.has(Field.LOCAL_ADDRESS)) {
                seen.claim(link.ends(), link.line, () -> "link " + ends(link));
            }
            draft.assumptions.count("row", twoWay ? "read as a link in each direction (--rows two-way)"
                : "read as one direction each (--rows one-way)");
            draft.addLink(link);
        }
    }

    /** Rows are two-way if none has a row for its way back, and one-way if all have. */
    private static boolean looksTwoWay(List<DraftLink> links) throws ImportException {
        final var pairs = links.stream().map(link -> List.of(link.from, link.to)).collect(Collectors.toSet());
        final var hasWayBack = links.stream().filter(link -> link.from != link.to)
            .collect(Collectors.partitioningBy(link -> pairs.contains(List.of(link.to, link.from))));
        final var with = hasWayBack.getOrDefault(true, List.of());
        final var without = hasWayBack.getOrDefault(false, List.of());
        if (!with.isEmpty() && !without.isEmpty()) {
            throw new ImportException(without.get(0).line, "the link " + ends(without.get(0))
                + " has no row for its way back, but the one " + ends(with.get(0)) + " on line " + with.get(0).line
                + " has; say what a row is with --rows one-way or two-way");
        }
        return with.isEmpty();
    }

    private static String ends(DraftLink link) {
        return "from " + ImportException.quote(link.from.name) + " to " + ImportException.quote(link.to.name);
    }
}

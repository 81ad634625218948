package org.leeway.pcep.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Works out what each column of a link list holds. */
final class Columns {
    private static final Pattern OF_END = Pattern.compile("(\\p{L}+)[ _-]+(.+)|(\\p{Ll}+)(\\p{Lu}.+)");

    /**
     * A column that means something.
     *
     * @param end FROM or TO if the column describes that node, as "from router-id" does; else null
     */
    record Column(int index, String label, Heading heading, @Nullable Field end) {
        Value in(Table.Row row) {
            return new Value(label, row.cells().get(index), row.line());
        }
    }

    private record Meaning(Field field, @Nullable Field end) {
    }

    private Columns() {
    }

    static List<Column> of(Table.Row header, Assumptions assumptions) throws ImportException {
        final var columns = new ArrayList<Column>();
        final var meanings = new HashMap<Meaning, String>();
        final var unused = new LinkedHashSet<String>();
        for (int i = 0; i < header.cells().size(); i++) {
            final var name = new Value("column", header.cells().get(i), header.line());
            final var column = column(i, name);
            if (column != null) {
                final var earlier = meanings.put(new Meaning(column.heading.field(), column.end), column.label);
                if (earlier != null) {
                    throw name.refused("is a duplicate of " + ImportException.quote(earlier) + ": both give "
                        + column.heading.field().leaf + "; rename or remove one");
                }
                columns.add(column);
            } else if (!name.trimmed().isEmpty()) {
                unused.add(name.trimmed());
            }
        }
        Attributes.reportUnused(assumptions, "columns", unused);
        return columns;
    }

    private static @Nullable Column column(int index, Value name) throws ImportException {
        final var heading = Heading.of(name);
        if (heading != null) {
            return heading.field().isOfNode() ? null : new Column(index, name.trimmed(), heading, null);
        }
        final var parts = OF_END.matcher(name.trimmed());
        if (!parts.matches()) {
            return null;
        }
        final int first = parts.group(1) == null ? 3 : 1;
        final var end = Field.spelled(parts.group(first));
        if (end != Field.FROM && end != Field.TO) {
            return null;
        }
        final var ofNode = Heading.of(new Value(name.label(), parts.group(first + 1), name.line()));
        return ofNode != null && ofNode.field().isOfNode() ? new Column(index, name.trimmed(), ofNode, end) : null;
    }
}

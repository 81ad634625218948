package org.leeway.pcep.shell.view;

import java.io.PrintStream;
import java.util.List;
import org.apache.karaf.shell.support.table.ShellTable;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.Printable;

/** Lines and tables on a terminal. All output passes here, so that no text of a router's is taken for an escape. */
public final class Screen {
    private final PrintStream out;
    private final boolean formatted;

    /**
     * Makes a screen.
     *
     * @param formatted false for tables without headings and with tabs between their cells, and for no notes
     */
    public Screen(final PrintStream out, final boolean formatted) {
        this.out = out;
        this.formatted = formatted;
    }

    public void line(final String text) {
        out.println(Printable.of(text));
        out.flush();
    }

    /** Prints what helps people and would be in a script's way. */
    public void note(final String text) {
        if (formatted) {
            line(text);
        }
    }

    /** Prints a label and its value, unless there is none. */
    public void field(final String label, final @Nullable String value) {
        if (value != null && !value.isEmpty()) {
            line("%-10s %s".formatted(label, value));
        }
    }

    public void table(final List<String> headings, final List<List<String>> rows) {
        final var cells = rows.stream().map(row -> row.stream().map(Printable::of).toList()).toList();
        if (formatted) {
            final var table = new ShellTable();
            headings.forEach(table::column);
            cells.forEach(row -> table.addRow().addContent(row.toArray()));
            table.print(out);
        } else {
            cells.forEach(row -> out.println(String.join("\t", row)));
        }
    }

    /** Prints a table that follows something else, unless it is empty. */
    public void section(final List<String> headings, final List<List<String>> rows) {
        if (!rows.isEmpty()) {
            note("");
            table(headings, rows);
        }
    }
}

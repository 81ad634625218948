package org.leeway.pcep.importer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * The link table in a CSV file: the first row that names both ends of a link, and the rows below that are not empty.
 *
 * @param titleLines how many lines above the header have text
 */
record Table(char separator, long titleLines, Row header, List<Row> rows) {
    private static final char[] SEPARATORS = {',', ';', '\t', '|'};
    private static final int MAX_HEADER_LINE = 50;
    private static final int MAX_HEADER_LENGTH = 65_536;

    record Row(int line, List<String> cells) {
    }

    static Table parse(String text) throws ImportException {
        final var top = text.lines().limit(MAX_HEADER_LINE).toList();
        int offset = 0;
        for (int i = 0; i < top.size(); i++) {
            for (char separator : SEPARATORS) {
                if (isHeader(top.get(i), separator)) {
                    final var rows = rows(text.substring(offset), separator, i + 1);
                    final long titles = top.stream().limit(i).filter(line -> !line.matches("[\\s,;|\"]*")).count();
                    return new Table(separator, titles, rows.get(0), rows.subList(1, rows.size()));
                }
            }
            offset += top.get(i).length() + 1;
        }
        final int first = TextDecoder.lineAt(text, text.length() - text.stripLeading().length());
        throw new ImportException(first, "found " + ImportException.quote(text.strip().lines().findFirst().orElse(""))
            + ", but a link list needs a header with the columns \"from\" and \"to\" in its first " + MAX_HEADER_LINE
            + " lines; the other formats are GraphML and JSON");
    }

    private static boolean isHeader(String line, char separator) {
        if (line.length() > MAX_HEADER_LENGTH) {
            return false;
        }
        try {
            final var fields = rows(line, separator, 1).stream().flatMap(row -> row.cells.stream())
                .map(Heading::fieldOf).collect(Collectors.toList());
            return fields.contains(Field.FROM) && fields.contains(Field.TO);
        } catch (ImportException e) {
            // Quotes do not pair up under the wrong separator, nor need they in a title.
            return false;
        }
    }

    private static List<Row> rows(String text, char separator, int firstLine) throws ImportException {
        checkCellCount(text, separator, firstLine);
        final var format = CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).build();
        final var rows = new ArrayList<Row>();
        int line = firstLine;
        try (var parser = CSVParser.parse(text, format)) {
            for (var row : parser) {
                if (!row.stream().allMatch(cell -> new Value("", cell, 0).trimmed().isEmpty())) {
                    rows.add(new Row(line, List.of(row.values())));
                    Limits.check(rows.size() - 1, Limits.LINKS, "rows", line);
                }
                line = firstLine + (int) parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException e) {
            throw new ImportException(line, "a quoted cell is not closed, or text follows its closing quote;"
                + " write a quote inside a cell as \"\"", e);
        }
        return rows;
    }

    /** Counts beforehand, because the parser holds a whole row before it hands it over. */
    private static void checkCellCount(String text, char separator, int firstLine) throws ImportException {
        int line = firstLine;
        int cells = 0;
        for (int i = 0; i < text.length(); i++) {
            final char each = text.charAt(i);
            if (each == separator || each == '\n') {
                Limits.check(++cells, Limits.VALUES, "cells", line);
                line += each == separator ? 0 : 1;
            }
        }
    }
}

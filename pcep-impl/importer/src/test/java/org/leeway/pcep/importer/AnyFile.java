package org.leeway.pcep.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.Charset;
import java.util.List;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.importer.ImportOptions.DecimalMark;
import org.leeway.pcep.importer.ImportOptions.Rows;

/** What must hold for any file: it is refused in one printable line, or its topology survives a round trip. */
final class AnyFile {
    private static final List<ImportOptions> OPTIONS = List.of(ImportOptions.STANDARD, Imports.AS_IS,
        new ImportOptions(null, null, DecimalMark.POINT, Rows.ONE_WAY, Defaults.STANDARD),
        new ImportOptions(null, Charset.forName("windows-1252"), DecimalMark.COMMA, Rows.TWO_WAY, Defaults.STANDARD));

    private AnyFile() {
    }

    /** Returns whether the file was accepted. Its length chooses the options. */
    static boolean check(byte[] file) throws ImportException {
        final ImportedTopology imported;
        try {
            imported = Imports.read(file, OPTIONS.get(file.length % OPTIONS.size()));
        } catch (ImportException e) {
            checkLine(e.getMessage());
            return false;
        }
        imported.assumptions().forEach(AnyFile::checkLine);
        final var again = Imports.read(LeewayTedJson.of(imported.topology())).topology();
        assertEquals(imported.topology().nodes(), again.nodes());
        assertEquals(imported.topology().links(), again.links());
        return true;
    }

    private static void checkLine(String line) {
        assertFalse(line.isBlank());
        assertEquals(Printable.of(line), line);
    }
}

package org.leeway.pcep.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.leeway.pcep.importer.Imports.link;
import static org.leeway.pcep.importer.Imports.read;
import static org.leeway.pcep.importer.Imports.refusal;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as editors, spreadsheets and shells save them. */
class SavedFilesTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final String HEADER = "from,to,delay (ms)\n";
    private static final String CSV = HEADER + "Zürich,Lyon,1.5\n";
    private static final String JSON = """
        {"nodes": [{"id": "Zürich"}, {"id": "Lyon"}],
         "links": [{"source": "Zürich", "target": "Lyon", "delay": "1.5ms"}]}
        """;
    private static final String XML = """
        <?xml version="1.0" encoding="utf-8"?>
        <graphml><key id="d" attr.name="delay"/><graph><node id="Zürich"/><node id="Lyon"/>
        <edge source="Zürich" target="Lyon"><data key="d">1.5ms</data></edge></graph></graphml>
        """;

    private static void assertIsTheSample(ImportedTopology imported) throws ImportException {
        assertThat(link(imported, "Zürich-Lyon").delay()).hasValue(1500);
        assertThat(LeewayTedJson.of(imported.topology())).isEqualTo(LeewayTedJson.of(read(CSV).topology()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void byteOrderMarksAndLineEnds(String charset) throws ImportException {
        for (var text : List.of(CSV, JSON, XML)) {
            for (var lineEnd : List.of("\n", "\r\n", "\r")) {
                assertIsTheSample(read(("\uFEFF" + text.replace("\n", lineEnd)).getBytes(Charset.forName(charset)),
                    ImportOptions.STANDARD));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void utf16WithoutAMark(String charset) throws ImportException {
        assertIsTheSample(read(CSV.getBytes(Charset.forName(charset)), ImportOptions.STANDARD));
    }

    @Test
    void codePageMustBeNamedOrDeclared() throws ImportException {
        assertThat(refusal(CSV.getBytes(WINDOWS), ImportOptions.STANDARD)).isEqualTo("line 2: byte 0xfc after \"Z\" is"
            + " not UTF-8; save the file as UTF-8, or name its encoding, as in --encoding windows-1252");
        assertIsTheSample(read(CSV.getBytes(WINDOWS), new ImportOptions(null, WINDOWS, null, null, Defaults.STANDARD)));
        assertIsTheSample(read(XML.replace("utf-8", "windows-1252").getBytes(WINDOWS), ImportOptions.STANDARD));
    }

    static List<String> untidy() {
        return List.of(
            CSV.replace(',', ';').replace('.', ','),
            CSV.replace(',', '\t'),
            CSV.replace("1.5", "\"1,5\""),
            CSV.replace(",", " , "),
            CSV.replace("\n", ",\n"),
            CSV.replace(HEADER, HEADER.toUpperCase(Locale.ROOT)),
            CSV.replace("\n", "\n\n  \n,,\n"),
            "[Draft] \"Links, from the west\n\n" + CSV,
            "sep=;\n" + CSV.replace(',', ';'),
            "\"Delay (ms)\",\"To\",\"From\",Note\n\"1.5\",\"Lyon\",\"Zürich\",\"a, b\"",
            Normalizer.normalize(CSV, Normalizer.Form.NFD),
            "// by hand\n" + JSON.replace("}]", "},]"),
            "\n\n" + XML);
    }

    @ParameterizedTest
    @MethodSource
    void untidy(String text) throws ImportException {
        assertIsTheSample(read(text));
    }

    @Test
    void namesWhatIsNoTopologyFile() {
        assertThat(refusal(" \n")).isEqualTo("the file is empty");
        assertThat(refusal("PK\003\004")).contains("save the sheet as CSV");
        assertThat(refusal("```json\n" + JSON + "```")).contains("code fence");
        assertThat(refusal("[1]")).startsWith("line 1: this JSON is no topology");
        assertThat(refusal("<html/>")).isEqualTo("line 1: the root element is not <graphml>");
    }

    @Test
    void namedFormatGoesBeforeTheContent() throws ImportException {
        assertIsTheSample(read("<links>\n" + CSV, new ImportOptions(Format.CSV, null, null, null, Defaults.STANDARD)));
        assertThat(refusal(JSON.getBytes(UTF_8), new ImportOptions(Format.FRR, null, null, null, null)))
            .isEqualTo("line 1: the file lacks the member \"ted\"");
    }

    @Test
    void everyTruncationIsRefused() {
        for (var text : List.of(JSON.strip(), XML.strip())) {
            IntStream.range(1, text.length())
                .forEach(length -> assertThat(refusal(text.substring(0, length))).matches("line [1-3]: .+"));
        }
    }

    @Test
    void stopsReadingAtTheSizeLimit() {
        final var endless = new InputStream() {
            @Override
            public int read() {
                return ' ';
            }
        };
        assertThatThrownBy(() -> TopologyImporter.read(endless, ImportOptions.STANDARD))
            .hasMessage("the file goes on past 64 MiB, which is the limit");
    }

    @Test
    void refusesTooManyValues() {
        assertThat(refusal("from,to\nx,y" + ",".repeat(Limits.VALUES)))
            .isEqualTo("line 2: more than 8000000 cells, which is the limit");
        assertThat(refusal("from,to,srlg\nx,y," + "1 ".repeat(300)))
            .isEqualTo("line 2: more than 256 SRLGs on a link, which is the limit");
    }

    @Test
    void refusesTooManyNodes() {
        assertThat(refusal(IntStream.rangeClosed(0, Limits.NODES).mapToObj(id -> "{\"id\":" + id + "}")
            .collect(Collectors.joining(",\n", "{\"nodes\":[", "]}"))))
            .isEqualTo("line 100001: more than 100000 nodes, which is the limit");
    }
}

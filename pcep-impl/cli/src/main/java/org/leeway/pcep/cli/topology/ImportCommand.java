package org.leeway.pcep.cli.topology;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.leeway.pcep.api.Printable;
import org.leeway.pcep.cli.restconf.RestconfOptions;
import org.leeway.pcep.importer.ImportException;
import org.leeway.pcep.importer.ImportOptions;
import org.leeway.pcep.importer.ImportedTopology;
import org.leeway.pcep.importer.LeewayTedJson;
import org.leeway.pcep.importer.TopologyImporter;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Replaces the controller's topology with the one in a file. */
@Command(name = "import", sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100, description = {
    "Replace the controller's topology with the one in a file, in one transaction.",
    "If the file is refused, the old topology stays."
})
final class ImportCommand implements Callable<Integer> {
    private static final String STANDARD_INPUT = "-";

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "FILE", description = "FRR's TE database, GraphML, node-link JSON, a CSV link list or "
        + "leeway-ted JSON; - for standard input.")
    Path file = Path.of(STANDARD_INPUT);

    @Option(names = "--dry-run", description = "Check the file and say what would be loaded.")
    boolean dryRun;

    @Option(names = "--json", description = "Print the leeway-ted JSON and load nothing.")
    boolean json;

    @Mixin
    FileOptions fileOptions = new FileOptions();

    @Mixin
    RestconfOptions controller = new RestconfOptions();

    @Override
    public Integer call() throws IOException {
        final var imported = read(options());
        final var out = spec.commandLine().getOut();
        if (json) {
            out.println(LeewayTedJson.of(imported.topology()));
            if (out.checkError()) {
                throw new IOException("cannot write the JSON to standard output");
            }
            report(spec.commandLine().getErr(), "Read", imported);
        } else if (dryRun) {
            report(out, "Would load", imported);
        } else {
            controller.client().put("leeway-ted:ted", LeewayTedJson.of(imported.topology()));
            report(out, "Loaded", imported);
        }
        return ExitCode.OK;
    }

    private ImportOptions options() {
        try {
            return fileOptions.resolve();
        } catch (ImportException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
    }

    private ImportedTopology read(ImportOptions options) throws IOException {
        try {
            return isStandardInput() ? TopologyImporter.read(System.in, options) : TopologyImporter.read(file, options);
        } catch (NoSuchFileException e) {
            throw new IOException(source() + ": no such file", e);
        } catch (AccessDeniedException e) {
            throw new IOException(source() + ": permission denied", e);
        } catch (ImportException | IOException e) {
            throw new IOException(source() + ": " + e.getMessage(), e);
        }
    }

    private void report(PrintWriter writer, String verb, ImportedTopology imported) {
        final int links = imported.topology().links().size();
        writer.println(verb + " " + imported.topology().nodes().size() + " nodes and " + links + " one-way link"
            + (links == 1 ? "" : "s") + " from " + source() + " (" + imported.format() + ").");
        writer.println(imported.assumptions().isEmpty() ? "Nothing was assumed." : "Assumed or missing:");
        imported.assumptions().forEach(line -> writer.println("  " + line));
        writer.flush();
    }

    private boolean isStandardInput() {
        return STANDARD_INPUT.equals(file.toString());
    }

    private String source() {
        return isStandardInput() ? "standard input" : Printable.of(file.toString());
    }
}

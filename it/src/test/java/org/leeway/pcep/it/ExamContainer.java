package org.leeway.pcep.it;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.composite;
import static org.ops4j.pax.exam.CoreOptions.systemPackages;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;
import static org.ops4j.pax.exam.CoreOptions.vmOptions;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.configureConsole;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.editConfigurationFilePut;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.features;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.karafDistributionConfiguration;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.keepRuntimeFolder;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.leeway.pcep.cli.controller.Ports;
import org.leeway.pcep.cli.controller.PrivateSettings;
import org.ops4j.pax.exam.Option;

/** The distribution's archive under Pax Exam, with Leeway not among its boot features. */
final class ExamContainer {
    static final String PCEP_PORT = "leeway.test.pcep-port";

    private static final String START_MILLIS = "180000";
    /** The options of {@code bin/karaf} that open up the JDK, which Pax Exam does not pass by itself. */
    private static final Pattern MODULE_OPTION =
        Pattern.compile("(--(?:add-reads|add-exports|add-opens|patch-module))[ =](\\S+)");

    private ExamContainer() {
    }

    static Option withFeature(final String feature) throws IOException {
        final Path distribution = Distribution.home();
        final Path archive = only(distribution.getParent(), "*.tar.gz");
        final Path versions = only(distribution.resolve("system/org/leeway/pcep").resolve(feature), "[0-9]*");
        return composite(
            karafDistributionConfiguration().frameworkUrl(archive.toUri().toString()).name("leeway")
                .karafVersion(only(distribution.resolve("system/org/apache/karaf/features/standard"), "[0-9]*")
                    .getFileName().toString())
                .unpackDirectory(new File("target/exam")).useDeployFolder(false),
            keepRuntimeFolder(),
            configureConsole().ignoreLocalConsole().ignoreRemoteShell(),
            vmOptions(MODULE_OPTION.matcher(Files.readString(distribution.resolve("bin/karaf"))).results()
                .map(option -> option.group(1) + "=" + option.group(2).replace("\"", "").replace("${KARAF_HOME}/", ""))
                .toArray(String[]::new)),
            vmOptions("-classpath", "lib/jdk9plus/*:lib/boot/*:lib/ext/*"),
            // Pax Exam replaces the distribution's list with its own.
            systemPackages(Distribution.settings("custom.properties")
                .getProperty("org.osgi.framework.system.packages.extra").split(",")),
            editConfigurationFilePut("etc/org.apache.karaf.features.cfg", "featuresBoot", "(wrap),standard,scr"),
            editConfigurationFilePut("etc/org.ops4j.pax.url.mvn.cfg", "org.ops4j.pax.url.mvn.defaultRepositories",
                Path.of(System.getProperty("leeway.test.repository")).toUri() + "@id=local"),
            composite(PrivateSettings.of(Ports.free()).stream()
                .map(setting -> editConfigurationFilePut("etc/" + setting.file(), setting.key(), setting.value()))
                .toArray(Option[]::new)),
            // Pax Exam's own services may start after OpenDaylight's bundles, later than the ten seconds it allows.
            systemProperty("org.ops4j.pax.exam.raw.extender.intern.Parser.DEFAULT_TIMEOUT").value(START_MILLIS),
            systemProperty("org.ops4j.pax.exam.invoker.junit.internal.JUnitProbeInvokerFactory.DEFAULT_TIMEOUT")
                .value(START_MILLIS),
            features("mvn:org.leeway.pcep/" + feature + "/" + versions.getFileName() + "/xml/features", feature),
            bundle(only(distribution.resolve("tools"), "pcep-pcc-*.jar").toUri().toString()),
            systemProperty("io.netty.leakDetection.level").value("paranoid"),
            systemProperty(PCEP_PORT).value(Integer.toString(Ports.free())));
    }

    private static Path only(final Path directory, final String glob) throws IOException {
        try (var matches = Files.newDirectoryStream(directory, glob)) {
            return matches.iterator().next();
        }
    }
}

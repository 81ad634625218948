package org.leeway.pcep.cli.start;

import static java.nio.charset.StandardCharsets.UTF_8;

import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import org.leeway.pcep.cli.restconf.Restconf;

/** Finds out whether a controller that is not running still has the passwords that it was shipped with. */
public final class DefaultPasswords {
    private static final String KARAF = "karaf";
    private static final String DATABASE = "data/idmlight.db";
    private static final String HASHING = "opendaylight/datastore/initial/config/aaa-password-service-config.xml";

    private final Etc etc;

    public DefaultPasswords(final Path home) {
        etc = new Etc(home);
    }

    /** Tells whether a user of SSH and JMX has the password {@code karaf}, as it is or as Karaf has hashed it. */
    public boolean console() throws IOException {
        final var jaas = etc.read("org.apache.karaf.jaas.cfg");
        final byte[] hash = digest(jaas.getProperty("encryption.algorithm", "SHA-256").strip())
            .digest(KARAF.getBytes(UTF_8));
        return etc.read("users.properties").values().stream().map(entry -> entry.toString().split(",", 2)[0].strip())
            .anyMatch(password -> password.equals(KARAF) || password.contains(HexFormat.of().formatHex(hash))
                || password.contains(Base64.getEncoder().encodeToString(hash)));
    }

    /** Tells whether RESTCONF's {@code admin} has the password {@code admin}, as it has after a first start. */
    @SuppressFBWarnings(value = "DP_CREATE_CLASSLOADER_INSIDE_DO_PRIVILEGED", justification = "No security manager")
    public boolean restconf() throws IOException {
        final Path database = etc.home().resolve(DATABASE).toAbsolutePath();
        if (!Files.exists(Path.of(database + ".mv.db"))) {
            return true;
        }
        // The distribution's own driver, because H2's file format changes between versions.
        try (var loader = new URLClassLoader(new URL[] {driverJar().toUri().toURL()},
                    ClassLoader.getPlatformClassLoader());
                var connection = ServiceLoader.load(Driver.class, loader).findFirst().orElseThrow()
                    .connect("jdbc:h2:" + database + ";ACCESS_MODE_DATA=r;DB_CLOSE_ON_EXIT=FALSE", databaseLogin());
                var statement = connection.createStatement();
                var users = statement.executeQuery("SELECT password, salt FROM AAA_USERS")) {
            boolean any = false;
            while (users.next()) {
                any = true;
                if (users.getString("password").equals(hashOfDefault(users.getString("salt")))) {
                    return true;
                }
            }
            // AAA fills an empty store with the default user.
            return !any;
        } catch (SQLException e) {
            throw new IOException("cannot check the passwords in " + database + "; is the controller running already? "
                + e.getMessage().lines().findFirst().orElse(""), e);
        }
    }

    private Path driverJar() throws IOException {
        try (var files = Files.walk(etc.home().resolve("system/com/h2database/h2"))) {
            return files.filter(file -> file.toString().endsWith(".jar")).findFirst()
                .orElseThrow(() -> new IOException("the distribution has no driver for " + DATABASE));
        }
    }

    /** AAA opens its file with this in every installation. */
    private static Properties databaseLogin() {
        final var login = new Properties();
        login.setProperty("user", "foo");
        login.setProperty("password", "bar");
        return login;
    }

    /** Hashes as AAA's password service does: the salts and the password, and then the digest again and again. */
    private String hashOfDefault(final String salt) throws IOException {
        final var digest = digest(hashing("algorithm").orElse("SHA-512"));
        digest.update(hashing("private-salt").orElse("").getBytes(UTF_8));
        digest.update(Base64.getDecoder().decode(salt));
        byte[] hash = Restconf.DEFAULT_LOGIN.getBytes(UTF_8);
        for (int left = hashing("iterations").map(Integer::valueOf).orElse(20_000); left > 0; left--) {
            hash = digest.digest(hash);
        }
        return Base64.getEncoder().encodeToString(hash);
    }

    private Optional<String> hashing(final String element) throws IOException {
        final Path file = etc.path(HASHING);
        return Pattern.compile("<" + element + ">([^<]+)<").matcher(Files.exists(file) ? Files.readString(file) : "")
            .results().map(found -> found.group(1).strip()).findFirst();
    }

    private static MessageDigest digest(final String algorithm) throws IOException {
        try {
            return MessageDigest.getInstance(algorithm);
        } catch (NoSuchAlgorithmException e) {
            throw new IOException("cannot check passwords that are hashed with " + algorithm, e);
        }
    }
}

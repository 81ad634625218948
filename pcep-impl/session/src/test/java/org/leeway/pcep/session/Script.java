package org.leeway.pcep.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.buffer.Unpooled;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.pcep.api.message.Message;
import org.leeway.pcep.api.object.MetricObject;
import org.leeway.pcep.api.object.MetricType;
import org.leeway.pcep.api.tlv.DownCodePoints;
import org.leeway.pcep.api.tlv.PathSetupType;
import org.leeway.pcep.codec.DecodeOptions;
import org.leeway.pcep.codec.PcepCodec;
import org.leeway.pcep.session.testing.MemoryNetwork;
import org.leeway.pcep.session.testing.RawPeer;
import org.leeway.pcep.session.testing.RecordingListener;
import org.leeway.pcep.session.testing.VirtualScheduler;

/**
 * Plays one case of a script against a real session. A message is its name and its objects, each either hexadecimal or
 * a name from objects.txt with an optional /P, /I or /PI; "E10/1" is an error object and "C3" a close object.
 *
 * <pre>
 * pce|pcc OPTION...   connect a session of that role     &gt; MESSAGE          the peer sends
 * open OPEN           complete the handshake             &lt; MESSAGE          the peer gets
 * wait SECONDS        let time pass                      got MESSAGE        the role gets
 * up                  the session is up                  send MESSAGE       the role sends
 * ended KIND          the connection has ended           cannot MESSAGE : WHY   the role is refused
 * refused ERROR       the role hears of a PCErr          count NAME VALUE   a counter
 * </pre>
 *
 * <p>Whatever a case does not name must not happen.
 */
final class Script {
    private static final List<String> TYPES = List.of("", "Open", "Keepalive", "PCReq", "PCRep", "PCNtf", "PCErr",
        "Close", "", "", "PCRpt", "PCUpd", "PCInitiate", "StartTLS");
    private static final Map<String, String> OBJECTS = lines("objects.txt").stream().map(line -> line.split(" +", 2))
        .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1].replace(" ", "")));

    private final VirtualScheduler scheduler = new VirtualScheduler();
    private final MemoryNetwork network = new MemoryNetwork(scheduler);
    private final RecordingListener role = new RecordingListener();
    private final Deque<String> wire = new ArrayDeque<>();
    private @Nullable RawPeer peer;
    private boolean ended;

    /** Returns the lines of a resource, without comments and empty lines. */
    static List<String> lines(String resource) {
        try (var in = Script.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines()
                .map(line -> line.replaceAll("#.*", "").strip()).filter(line -> !line.isEmpty()).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a message in hexadecimal. */
    static String hex(String message) {
        var words = message.split(" +");
        var body = Stream.of(words).skip(1).map(Script::object).collect(Collectors.joining());
        if (words[0].equals("bytes")) {
            return body;
        }
        assertThat(TYPES).contains(words[0]);
        return "20%02x%04x%s".formatted(TYPES.indexOf(words[0]), 4 + body.length() / 2, body);
    }

    void play(List<String> steps) throws ReflectiveOperationException {
        for (var step : steps) {
            var words = (step + " ").split(" +", 2);
            step(words[0], words[1].strip());
            wire.addAll(peer.takeHex());
        }
        assertThat(wire).as("sent besides").isEmpty();
        assertThat(role.messages).as("delivered besides").isEmpty();
        assertThat(role.refusals).as("refused besides").isEmpty();
        assertThat(peer.isClosed()).as("closed: %s %s", role.downs, role.failures).isEqualTo(ended);
        if (ended) {
            assertThat(scheduler.pending()).as("timers left").isZero();
        }
    }

    private void step(String verb, String rest) throws ReflectiveOperationException {
        switch (verb) {
            case "pce", "pcc" -> connect(verb.equals("pce") ? SessionConfig.PCE : SessionConfig.PCC, rest);
            case "open" -> {
                assertThat(wire.poll()).startsWith("2001");
                assertThat(peer.send(hex("Open " + rest)).send(hex("Keepalive")).takeHex())
                    .containsExactly(hex("Keepalive"));
                assertThat(role.sessions).hasSize(1);
            }
            case ">" -> peer.send(hex(rest));
            case "<" -> assertThat(wire.poll()).as(rest).startsWith(rest.equals("Open") ? "2001" : hex(rest));
            case "wait" -> scheduler.advance(Duration.ofSeconds(Long.parseLong(rest)));
            case "up" -> assertThat(role.sessions).hasSize(1);
            case "got" -> assertThat(role.messages.poll()).as(rest).isEqualTo(decode(rest));
            case "send" -> assertThat(role.session().send(decode(rest))).isTrue();
            case "cannot" -> assertThatThrownBy(() -> role.session().send(decode(rest.split(" : ")[0])))
                .isInstanceOf(NotNegotiatedException.class).hasMessageContaining(rest.split(" : ")[1]);
            case "refused" -> assertThat(role.refusals.remove().errors().get(0).toString()).startsWith(rest + " ");
            case "count" -> assertThat(Counters.class.getMethod(rest.split(" ")[0]).invoke(role.session().counters()))
                .isEqualTo(Long.valueOf(rest.split(" ")[1]));
            case "ended" -> {
                ended = true;
                assertThat(role.sessions.isEmpty() ? role.failures : role.downs).extracting(DownReason::kind)
                    .containsExactly(DownReason.Kind.valueOf(rest));
            }
            default -> throw new IllegalArgumentException(verb);
        }
    }

    private void connect(SessionConfig defaults, String options) {
        var config = Stream.of(options.split(" ")).reduce(defaults, Script::apply, (one, other) -> other);
        if (config.role() == Role.PCE) {
            network.listen(address -> config, () -> role);
            peer = network.rawPcc(Addresses.loopback(2));
        } else {
            peer = network.rawPce();
            network.connect(Addresses.loopback(2), MemoryNetwork.PCE, config, role);
        }
    }

    private static SessionConfig apply(SessionConfig config, String option) {
        var offer = config.capabilities();
        return switch (option) {
            case "" -> config;
            case "no-relax" -> config.withCapabilities(offer.withRelax(false));
            case "down" -> config.withCapabilities(offer.withDownCapable(true));
            case "stateless" -> config.withCapabilities(offer.withStateful(false));
            case "rsvp-only" -> config.withCapabilities(offer.withPathSetupTypes(Set.of(PathSetupType.RSVP_TE)));
            case "msd-1" -> config.withCapabilities(offer.withMsd(OptionalInt.of(1)));
            case "sr-policy" -> config.withCapabilities(offer.withSrPolicy(true));
            case "keepalive-10-to-60" -> config.withAcceptableTimers(new TimerRanges(10, 60, 20, 240));
            case "silent" -> config.withTimers(new Timers(0, 120));
            case "lenient" -> config.withLeniencies(EnumSet.allOf(Leniency.class));
            case "te-only" -> config.withSupport(new Support(Set.of(MetricObject.CLASS), Set.of(MetricType.TE),
                Set.of()));
            case "tls" -> config.withSecurity(Security.NONE.withTls(Pki.TRUSTED.tls("127.0.0.1")));
            default -> throw new IllegalArgumentException(option);
        };
    }

    private Message decode(String message) {
        var decoded = PcepCodec.decode(Unpooled.wrappedBuffer(HexFormat.of().parseHex(hex(message))),
            DecodeOptions.DEFAULT.withDown(DownCodePoints.DEFAULT));
        assertThat(decoded.faults()).isEmpty();
        return decoded.message();
    }

    private static String object(String word) {
        var parts = word.split("/");
        if (word.matches("E\\d+/\\d+")) {
            return "0d1000080000%02x%02x".formatted(Integer.valueOf(parts[0].substring(1)), Integer.valueOf(parts[1]));
        }
        if (word.matches("C\\d")) {
            return "0f1000080000000" + word.charAt(1);
        }
        var object = OBJECTS.getOrDefault(parts[0], parts[0]);
        return parts.length == 1 ? object
            : object.substring(0, 3) + List.of("", "I", "P", "PI").indexOf(parts[1]) + object.substring(4);
    }
}

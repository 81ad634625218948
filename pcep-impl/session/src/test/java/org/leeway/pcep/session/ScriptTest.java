package org.leeway.pcep.session;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The cases that are data: events in, messages and state out. Their bytes are worked out from the RFCs. */
class ScriptTest {
    @TestFactory
    Stream<DynamicTest> establishmentAndTimers() {
        return cases("machine.txt");
    }

    @TestFactory
    Stream<DynamicTest> messagesReceived() {
        return cases("inbound.txt");
    }

    @TestFactory
    Stream<DynamicTest> messagesSent() {
        return cases("outbound.txt");
    }

    private static Stream<DynamicTest> cases(String resource) {
        return Stream.of(("\n" + String.join("\n", Script.lines(resource))).split("\n= ")).skip(1)
            .map(text -> text.lines().toList())
            .map(lines -> dynamicTest(lines.get(0), () -> new Script().play(lines.subList(1, lines.size()))));
    }
}

package org.leeway.pcep.importer;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.junit.DictionaryEntries;
import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Jazzer's target. The small seeds are there because most changes to a long file only break its syntax. */
class ImporterFuzzTest {
    static Stream<byte[]> seeds() {
        return Stream.concat(MutationTest.samples().stream(), Stream.of(
                "Links\n\nA end;Z end;jitter [ms];up;affinity\nx;y;1.000,5;yes;0x10\ny;x;-;no;n/a\n",
                "from\tto\tlength\tenabled\tadj-sid\tfromNodeSid\n192.0.2.1\t::1\t3 mi\tup\t16\t17\n",
                "from,to\n" + "x".repeat(99) + "𝄞," + "y".repeat(250) + "\n",
                "{\"nodes\":[{\"id\":\"x\"},{\"id\":1}],\"links\":[{\"source\":\"x\",\"target\":1,\"key\":0}]}",
                "{\"ted\":{\"node\":[{\"name\":\"x\"},{\"name\":\"y\"}],"
                    + "\"link\":[{\"name\":\"z\",\"from\":\"x\",\"to\":\"y\"}]}}",
                "<?xml version='1.1' encoding='ISO-8859-1'?><!-- x --><graphml><graph edgedefault='directed'>"
                    + "<node id='&#120;'/><node id='&amp;'/><edge source='x' target='&amp;'/></graph></graphml>",
                "<!DOCTYPE graphml [<!ENTITY e 'x'>]><graphml>&e;</graphml>"))
            .flatMap(text -> Stream.of(text.getBytes(UTF_8), text.getBytes(UTF_16)));
    }

    @MethodSource("seeds")
    @DictionaryEntries({"null", "true", "[]", "{}", "e999", "e-999", "0x", "4294967296", "9223372036854775808",
        "::ffff:", "255.255.255.255", "0.0.0.0", "<![CDATA[", "<!DOCTYPE ", "&#x", "srlg", "loss", "node-sid"})
    @FuzzTest(maxDuration = "20m")
    void anyFileGivesATopologyOrARefusal(byte[] file) throws ImportException {
        AnyFile.check(file);
    }
}

package org.leeway.pcep.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.BidirectionalDijkstraShortestPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.leeway.pcep.api.path.Conditions;
import org.leeway.pcep.api.path.Objective;
import org.leeway.pcep.api.path.PathFinder;
import org.leeway.pcep.api.path.PathRequest;
import org.leeway.pcep.api.path.PathResult;
import org.leeway.pcep.api.path.Signalling;
import org.leeway.pcep.api.topology.Topology;
import org.leeway.pcep.importer.ImportException;
import org.leeway.pcep.path.ExactPathEngine;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The time of one request, from node names to a finished result, beside JGraphT's for the same ends. */
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 1, time = 3)
@Measurement(iterations = 1, time = 12)
@Fork(value = 1, jvmArgsAppend = {"-Xms2g", "-Xmx2g"})
public class PathBenchmark {
    private static final Logger LOG = LoggerFactory.getLogger(PathBenchmark.class);

    /** A network, and the position in its round of requests. */
    @State(Scope.Thread)
    public static class Site {
        @Param({"kdl", "generated"})
        public String network;

        private Topology topology;
        private int size;
        private int position;

        @Setup
        public void load() throws IOException, ImportException {
            final boolean kdl = network.equals("kdl");
            topology = kdl ? Networks.kdl() : Networks.generated(250, 200);
            size = kdl ? 2000 : 100;
        }

        PathRequest next(final List<PathRequest> requests) {
            return requests.get(position++ % size);
        }
    }

    /** The engine, prepared once. */
    @State(Scope.Thread)
    public static class Engine {
        @Param("SR_MPLS")
        public Signalling signalling;

        private Workload workload;
        private PathFinder finder;
        private long answers;
        private long notProven;

        @Setup
        public void prepare(final Site site) {
            workload = new Workload(site.topology, signalling, site.size);
            finder = new ExactPathEngine().prepare(site.topology);
        }

        @TearDown
        public void report() {
            LOG.info("{} of {} answers were not proven", notProven, answers);
        }

        PathResult compute(final PathRequest request) {
            final var result = finder.compute(request, workload.conditions);
            answers++;
            notProven += result.proven() ? 0 : 1;
            return result;
        }
    }

    /** JGraphT's graph, built once. */
    @State(Scope.Thread)
    public static class Library {
        private List<PathRequest> requests;
        private Graph<String, DefaultWeightedEdge> graph;

        @Setup
        public void build(final Site site) {
            requests = new Workload(site.topology, Signalling.RSVP_TE, site.size).plain;
            graph = Reference.graph(site.topology);
        }
    }

    @Benchmark
    public PathResult constrained(final Site site, final Engine engine) {
        return engine.compute(site.next(engine.workload.constrained));
    }

    @Benchmark
    public GraphPath<String, DefaultWeightedEdge> jgrapht(final Site site, final Library library) {
        final var request = site.next(library.requests);
        return DijkstraShortestPath.findPathBetween(library.graph, request.source(), request.destination());
    }

    @Benchmark
    public GraphPath<String, DefaultWeightedEdge> jgraphtBidirectional(final Site site, final Library library) {
        final var request = site.next(library.requests);
        return BidirectionalDijkstraShortestPath.findPathBetween(library.graph, request.source(),
            request.destination());
    }

    @Benchmark
    public PathResult plain(final Site site, final Engine engine) {
        return engine.compute(site.next(engine.workload.plain));
    }

    /** What the first request after a change of topology costs: nothing is prepared or cached. */
    @Benchmark
    public PathResult prepareAndPlain(final Site site) {
        final var nodes = site.topology.nodes();
        site.position = (site.position + 1) % (nodes.size() - 1);
        return new ExactPathEngine().prepare(site.topology).compute(new PathRequest(nodes.get(site.position).name(),
            nodes.get(nodes.size() - 1).name(), Signalling.SR_MPLS, Objective.TE_METRIC, List.of()), Conditions.IDLE);
    }
}

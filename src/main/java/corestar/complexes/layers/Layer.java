package corestar.complexes.layers;

import corestar.graph.Graph;
import java.util.BitSet;

/**
 * One of several networks on the same nodes, real or rewired. Nobody may change the array or the
 * set.
 *
 * @param confidences by arc
 * @param measured the nodes that may have an edge in it
 */
@SuppressWarnings("ArrayRecordComponent")
public record Layer(Graph graph, double[] confidences, BitSet measured) {}

package corestar.io.network;

import corestar.graph.Network;
import java.util.List;

/**
 * What a file held.
 *
 * @param summary one sentence on what was read, by which a user can catch a wrong guess
 * @param scoreName what the file calls its scores; empty if nothing
 * @param labels for each node its gene symbol, or else its name; empty if the file has no symbols
 */
public record ParsedNetwork(
    Network network,
    String summary,
    String scoreName,
    List<String> labels,
    List<String> warnings) {}

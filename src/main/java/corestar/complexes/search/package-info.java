/**
 * From ties to groups of nodes: editing at each scale, candidates, the choice among them, parts.
 */
@NullMarked
package corestar.complexes.search;

import org.jspecify.annotations.NullMarked;

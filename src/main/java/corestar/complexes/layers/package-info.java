/** Weighted graphs that share their nodes, and how their arcs correspond. */
@NullMarked
package corestar.complexes.layers;

import org.jspecify.annotations.NullMarked;

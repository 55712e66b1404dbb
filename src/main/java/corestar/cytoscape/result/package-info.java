/** Results as they live in a session: their columns, their nodes and what they select. */
@NullMarked
package corestar.cytoscape.result;

import org.jspecify.annotations.NullMarked;

/** Results as a session file holds them, and the migrations from earlier formats. */
@NullMarked
package corestar.cytoscape.saved;

import org.jspecify.annotations.NullMarked;

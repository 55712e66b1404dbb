/** Complexes as ranked cards, with their corrections and one protein explained. */
@NullMarked
package corestar.cytoscape.ui.card;

import org.jspecify.annotations.NullMarked;

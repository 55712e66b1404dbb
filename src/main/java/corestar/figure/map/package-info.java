/** Figures with one mark for each complex: the map, and heat maps. */
@NullMarked
package corestar.figure.map;

import org.jspecify.annotations.NullMarked;

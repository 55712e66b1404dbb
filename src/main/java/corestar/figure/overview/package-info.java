/** The picture of a whole network, with its complexes or its hubs. */
@NullMarked
package corestar.figure.overview;

import org.jspecify.annotations.NullMarked;

/** The classical centralities that hubs are ranked by and star centrality is compared with. */
@NullMarked
package corestar.centrality.measure;

import org.jspecify.annotations.NullMarked;

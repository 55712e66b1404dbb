/** The tab of hubs, and that of tables and charts. */
@NullMarked
package corestar.cytoscape.ui.tab;

import org.jspecify.annotations.NullMarked;

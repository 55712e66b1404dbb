/** What the dialogs ask: options, names, fold changes, labels and figures. */
@NullMarked
package corestar.cytoscape.ui.dialog;

import org.jspecify.annotations.NullMarked;

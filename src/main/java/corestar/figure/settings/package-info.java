/** What a user can choose about a figure, defined once for flags, commands and dialogs. */
@NullMarked
package corestar.figure.settings;

import org.jspecify.annotations.NullMarked;

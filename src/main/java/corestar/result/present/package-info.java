/** The tables, the summary and the sentences of a result, made when they are asked for. */
@NullMarked
package corestar.result.present;

import org.jspecify.annotations.NullMarked;

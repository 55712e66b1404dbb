/** Words a result as a paragraph for a paper's methods section. */
@NullMarked
package corestar.result.methods;

import org.jspecify.annotations.NullMarked;

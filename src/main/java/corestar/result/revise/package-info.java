/** What a user can do with a finished result: name it, add values, correct it and question it. */
@NullMarked
package corestar.result.revise;

import org.jspecify.annotations.NullMarked;

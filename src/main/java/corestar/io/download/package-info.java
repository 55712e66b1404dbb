/** Downloads public annotations when the user asks for them, and keeps them in a cache. */
@NullMarked
package corestar.io.download;

import org.jspecify.annotations.NullMarked;

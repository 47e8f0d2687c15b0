/** Files that people hand in, which count only once they have seen how they are read. */
@NullMarked
package org.exdate.app.upload;

import org.jspecify.annotations.NullMarked;

/** Shows how Exdate reads a position file or a notice, and records nothing. */
@NullMarked
package org.exdate.app.inspect;

import org.jspecify.annotations.NullMarked;

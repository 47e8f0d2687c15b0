/** What people decide, and who they are. */
@NullMarked
package org.exdate.domain.decision;

import org.jspecify.annotations.NullMarked;

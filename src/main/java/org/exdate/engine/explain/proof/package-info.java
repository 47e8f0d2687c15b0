/** What the causes share: the unmatched positions, the notices in force, and ways to pair them. */
@NullMarked
package org.exdate.engine.explain.proof;

import org.jspecify.annotations.NullMarked;

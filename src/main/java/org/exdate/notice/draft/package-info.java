/**
 * What every parser fills in: terms, the words they came from, and the checks that all markets
 * share.
 */
@NullMarked
package org.exdate.notice.draft;

import org.jspecify.annotations.NullMarked;

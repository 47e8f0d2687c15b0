/** Series, markets and deliverables, and the ways in which a contract is spelled. */
@NullMarked
package org.exdate.domain.contract;

import org.jspecify.annotations.NullMarked;

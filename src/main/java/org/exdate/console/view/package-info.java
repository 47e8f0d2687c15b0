/** What all pages share: how values are shown, addresses, paging and errors. */
@NullMarked
package org.exdate.console.view;

import org.jspecify.annotations.NullMarked;

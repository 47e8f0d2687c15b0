/** What people and scripts read: the workbooks, CSV, JSON and HTML. */
@NullMarked
package org.exdate.report;

import org.jspecify.annotations.NullMarked;

/** Notices that a person gives as YAML, and any notice written in that form. */
@NullMarked
package org.exdate.ingest.notice.yaml;

import org.jspecify.annotations.NullMarked;

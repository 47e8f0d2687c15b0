/**
 * Strict reading of the YAML that users write: every error names the file, the line and the key.
 */
@NullMarked
package org.exdate.support.yaml;

import org.jspecify.annotations.NullMarked;

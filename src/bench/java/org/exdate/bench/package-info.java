/** Benchmarks that time whole processes on seeded books. See docs/performance.md. */
@NullMarked
package org.exdate.bench;

import org.jspecify.annotations.NullMarked;

/** The benchmark: a real controller under load, beside what its datastore alone can do. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.cli.bench;

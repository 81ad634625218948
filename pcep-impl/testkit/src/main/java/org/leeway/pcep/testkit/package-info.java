/** What tests need from the machine they run on. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.testkit;

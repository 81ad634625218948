/** What the page and Prometheus are told. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.web.view;

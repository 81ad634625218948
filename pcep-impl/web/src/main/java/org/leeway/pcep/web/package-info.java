/** The web page and the Prometheus metrics, as clients of the YANG API. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.web;

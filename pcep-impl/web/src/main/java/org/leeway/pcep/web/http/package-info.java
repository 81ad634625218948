/** The HTTP side: routing, headers, files and failures. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.web.http;

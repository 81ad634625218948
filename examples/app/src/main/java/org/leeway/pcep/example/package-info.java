/** An example of a controller app on Leeway's YANG API. */
@NonNullByDefault
package org.leeway.pcep.example;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Reads topology files. {@link org.leeway.pcep.importer.TopologyImporter} decodes a file, has the reader of its format
 * fill a draft, completes what the draft lacks, and checks it.
 */
@NonNullByDefault
package org.leeway.pcep.importer;

import org.eclipse.jdt.annotation.NonNullByDefault;

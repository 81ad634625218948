/**
 * Bytes to PCEP messages and back. A pipeline reads with a {@link FrameDecoder} and a {@link MessageDecoder}. A sender
 * encodes with {@link PcepCodec} on its own thread, so that it hears at once of a message that is too long.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.codec;

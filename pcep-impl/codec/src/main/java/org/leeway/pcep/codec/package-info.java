/**
 * Bytes to PCEP messages and back. A pipeline is a {@link FrameDecoder}, a {@link MessageDecoder} and the {@link
 * MessageEncoder}; {@link PcepCodec} does the same without one.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.leeway.pcep.codec;

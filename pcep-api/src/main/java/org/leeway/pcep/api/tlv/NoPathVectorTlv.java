package org.leeway.pcep.api.tlv;

/** Why no path was found (RFC 5440 section 7.5); the bits are a sum of the constants here. */
public record NoPathVectorTlv(int bits) implements Tlv {
    public static final int TYPE = 1;
    public static final int PCE_UNAVAILABLE = 0x1;
    public static final int UNKNOWN_DESTINATION = 0x2;
    public static final int UNKNOWN_SOURCE = 0x4;
    /** RFC 8800 section 5.6. */
    public static final int DISJOINT_PATH_NOT_FOUND = 0x0010_0000;
    /** RFC 8800 section 5.6. */
    public static final int DISJOINTNESS_NOT_SUPPORTED = 0x0020_0000;

    @Override
    public int type() {
        return TYPE;
    }
}
